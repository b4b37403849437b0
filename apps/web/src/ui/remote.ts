import { computed, linkedSignal, resource, type Signal } from '@angular/core';
import { RequestError } from '@longpole/client';

export interface Remote<Value> {
  /** The latest answer. It stays while the next is on its way, so that the screen does not flicker. */
  value: Signal<Value | undefined>;
  error: Signal<RequestError | null>;
  isLoading: Signal<boolean>;
  reload(): void;
}

/**
 * Loads whenever `params` changes, aborting the load before. Undefined params load nothing, and clear the
 * value.
 */
export function remote<Params, Value>(
  params: () => Params | undefined,
  load: (params: Params, signal: AbortSignal) => Promise<Value>,
): Remote<Value> {
  const answer = resource({
    params,
    loader: (request) => load(request.params as Params, request.abortSignal),
  });
  return {
    value: linkedSignal<string, Value | undefined>({
      source: answer.status,
      computation: (status, previous) =>
        status === 'resolved' || status === 'idle' ? answer.value() : previous?.value,
    }),
    error: computed(() => (answer.error() ? RequestError.from(answer.error()) : null)),
    isLoading: answer.isLoading,
    reload: () => answer.reload(),
  };
}
