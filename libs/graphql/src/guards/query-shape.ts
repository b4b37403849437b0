import { type FragmentDefinitionNode, GraphQLError, Kind, parse, type SelectionSetNode } from 'graphql';
import { refusal } from '../refusals';

export interface Shape {
  depth: number;
  aliases: number;
  /** With fragments written out. */
  fields: number;
}

const MOST: Shape = { depth: 25, aliases: 200, fields: 2000 };
const MOST_TOKENS = 200_000;
const NOTHING: Shape = { depth: 0, aliases: 0, fields: 0 };

const shapes = new WeakMap<SelectionSetNode, Shape>();

/** Each fragment is measured once, however often it is spread. */
export function shapeOf(
  set: SelectionSetNode | undefined,
  fragments: Record<string, FragmentDefinitionNode>,
): Shape {
  if (!set) return NOTHING;
  const known = shapes.get(set);
  if (known) return known;
  // A fragment that spreads itself ends here. Validation reports it.
  shapes.set(set, NOTHING);
  const shape = { ...NOTHING };
  for (const selection of set.selections) {
    const inner = shapeOf(
      selection.kind === Kind.FRAGMENT_SPREAD
        ? fragments[selection.name.value]?.selectionSet
        : selection.selectionSet,
      fragments,
    );
    const isField = selection.kind === Kind.FIELD;
    shape.depth = Math.max(shape.depth, inner.depth + Number(isField));
    shape.aliases += inner.aliases + Number(isField && selection.alias !== undefined);
    shape.fields += inner.fields + Number(isField);
  }
  shapes.set(set, shape);
  return shape;
}

function excessOf(source: string): string | undefined {
  const { definitions } = parse(source, { maxTokens: MOST_TOKENS, noLocation: true });
  const fragments = Object.fromEntries(
    definitions.flatMap((part) => (part.kind === Kind.FRAGMENT_DEFINITION ? [[part.name.value, part]] : [])),
  );
  for (const definition of definitions) {
    const { depth, aliases, fields } =
      'selectionSet' in definition ? shapeOf(definition.selectionSet, fragments) : NOTHING;
    if (depth > MOST.depth) return `A query may have a depth of at most ${MOST.depth}, not ${depth}.`;
    if (aliases > MOST.aliases) return `A query may have at most ${MOST.aliases} aliases.`;
    if (fields > MOST.fields) return `A query may name at most ${MOST.fields.toLocaleString('en')} fields.`;
  }
  return undefined;
}

/**
 * To be asked before validation, whose time grows with the square of a query's size. A syntax error is left
 * for later.
 */
export function objectionToQuery(source: string): GraphQLError | undefined {
  let excess: string | undefined;
  try {
    excess = excessOf(source);
  } catch (error) {
    if (!(error instanceof GraphQLError)) excess = `A query may have a depth of at most ${MOST.depth}.`;
    else if (error.message.includes(`${MOST_TOKENS} tokens`))
      excess = 'A query may have at most 200,000 tokens. Send large values as variables.';
  }
  return excess === undefined ? undefined : refusal('LIMIT_EXCEEDED', excess);
}
