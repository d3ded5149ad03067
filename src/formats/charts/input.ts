import { inputData } from '../../data/chart-data.js';
import type { Input } from '../../data/input.js';
import { isRecord } from '../../options/values.js';
import { areColumns } from '../columns/index.js';
import type { Reader } from '../reader.js';

/** Our own format. Its views are checked when they are shown. */
export const inputReader: Reader = {
  name: 'input',
  sniff: (value) => isRecord(value) && ('ordinal' in value || 'linear' in value) && !areColumns(value),
  read: (value) => inputData(value as Input),
};
