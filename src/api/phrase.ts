/**
 * The English wording of built-in text, which is also its key in the `phrases` setting. Any string is one: the mark
 * is what the list of phrases in the reference is found by.
 */
export type Phrase = string & { readonly isPhrase?: true };
