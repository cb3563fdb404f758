/** The plugins that `getPlugin` knows, by name. Each feature adds itself by augmenting this interface. */
// Entry points pass it on with `export *`. Through an export by name, TypeScript keeps only the last augmentation.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Plugins {}
