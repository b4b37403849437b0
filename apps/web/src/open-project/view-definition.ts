import { type Address, readAddress, writeAddress } from './address';
import { TOP } from './place';
import { WHOLE_PLAN } from './view-state';

const VERSION = 1;

/** All of an address that belongs to the moment, and not to a view. */
const PASSING: Partial<Address> = {
  ...TOP,
  panel: null,
  expansion: WHOLE_PLAN.expansion,
  passingExpansion: WHOLE_PLAN.passingExpansion,
};

/** A view as it is stored: the parameters of its address, which every release reads. */
export function writeDefinition(address: Address): string {
  const parameters = Object.fromEntries(new URLSearchParams(writeAddress({ ...address, ...PASSING })));
  return JSON.stringify({ version: VERSION, parameters });
}

/** Whatever cannot be understood, of any version, is left as usual. */
export function readDefinition(definition: string): Address {
  let parameters: [string, unknown][] = [];
  try {
    parameters = Object.entries(JSON.parse(definition).parameters);
  } catch {
    // Another client may keep anything in a saved view.
  }
  const texts = parameters.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  return { ...readAddress(String(new URLSearchParams(texts))), ...PASSING };
}

/** The view of one address, at the place and with the open rows and panel of another. */
export function withViewOf(view: Address, moment: Address): Address {
  return {
    ...view,
    ...Object.fromEntries(Object.keys(PASSING).map((key) => [key, moment[key as keyof Address]])),
  };
}
