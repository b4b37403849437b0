/** A refusal that is printed as it is, with no stack trace. */
export class CommandError extends Error {}

type ErrorClass = abstract new (...parameters: never[]) => Error;

/** For `catch`: errors of these classes are refusals, and any other is a fault. */
export function refuseIf(...classes: ErrorClass[]): (error: unknown) => never {
  return (error) => {
    throw classes.some((refusal) => error instanceof refusal)
      ? new CommandError((error as Error).message)
      : error;
  };
}
