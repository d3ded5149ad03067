import { toSVG } from 'lexicon-rainbow/svg';
import { Chart } from './chart';
import { rows } from './rows';

export default function Page() {
  return <Chart rows={rows} svg={toSVG(rows, { itemColumn: 'drink' })} />;
}
