/**
 * A number that the compiler will not take for a number of another kind. A plain number passes for any kind,
 * and arithmetic gives a plain number. Nothing of it exists at run time.
 */
export type Flavoured<Kind extends string> = number & { readonly __kind?: Kind };
