import { isEmpty, stringify, type ValidatorFunction } from '../../kit/index.js';
import { askSource, labelOf } from './options.js';

/** Under `strict`, a value must be the key of an option, and so must each value in a list. */
export const autocompleteValidator: ValidatorFunction = function (value, callback) {
  const { kit } = this.instance;
  const values: unknown[] = [value].flat();
  if (isEmpty(value) || !values.length) return callback(this.allowEmpty !== false, kit.phrase('A value is required.'));
  if (!this.strict || !this.source) return callback(true);

  const keys: unknown[] = [];
  const open = new Set(values.keys());
  // The promise only carries a failure of the source.
  return new Promise((_, fail) => {
    values.forEach((one, index) => {
      const query = labelOf(one, this);
      askSource(
        this,
        query,
        (options) => {
          // A label can be pasted before the source has told its key.
          const option = options.find(one);
          if (!option) return callback(false, kit.phrase('"{value}" is not in the list.', { value: stringify(one) }));
          keys[index] = option.key;
          open.delete(index);
          if (open.size) return;
          const isSame = keys.every((key, at) => key === values[at]);
          callback(true, undefined, isSame ? undefined : Array.isArray(value) ? keys : keys[0]);
        },
        fail,
      );
    });
  });
};
autocompleteValidator.VALIDATOR_TYPE = 'autocomplete';
