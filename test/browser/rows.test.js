import { expect } from '@open-wc/testing';
import { button, chart, part, record, textOf, tooltipOf, update } from './helpers.js';
import { centre, click, itWith, moveTo, press, tap, type } from './input.js';
import { afterTest, until } from './page.js';

const TABLE = `Team,Task,Hours,Owner,Page
Web,Écrans,30,Room 10,#screens
Web,Login,4,Room 2,#login
Ops,Backup,100,,`;
const COLUMNS = { itemColumn: 'Team', nameColumn: 'Task', tooltipColumns: 'Owner', linkColumn: 'Page' };

function linkedChart(more) {
  afterTest(() => history.replaceState(null, '', location.pathname + location.search));
  return chart({ input: TABLE, ...COLUMNS, height: 300, ...more });
}

describe('a click', () => {
  it('sends rainbow-click, selects, and follows the link', async () => {
    const element = await linkedChart();
    const events = record(element, 'click');
    await click(element.pointOf('Web', 1));
    await until(() => location.hash === '#login');
    const { item, index, name, link, fields, source } = events[0];
    expect({ item, index, name, link, fields, source }).to.eql({
      item: 'Web',
      index: 1,
      name: 'Login',
      link: '#login',
      fields: { Owner: 'Room 2' },
      source: 'pointer',
    });
    expect(element.selection).to.eql([{ item: 'Web', index: 1 }]);
  });

  it('does neither once it is cancelled, by mouse or by key', async () => {
    const element = await linkedChart();
    const events = record(element, 'click');
    element.addEventListener('rainbow-click', (event) => event.preventDefault());
    await click(element.pointOf('Ops'));
    await click(element.pointOf('Web', 1));
    await press('Enter');
    await element.settled;
    expect(events.map(({ item, index, source }) => [item, index, source])).to.eql([
      ['Ops', undefined, 'pointer'],
      ['Web', 1, 'pointer'],
      ['Web', 1, 'keyboard'],
    ]);
    expect([element.selection, location.hash]).to.eql([[], '']);
  });

  it('is Enter for the keyboard, while Space only selects', async () => {
    const element = await linkedChart();
    part(element, 'plot').focus();
    await press('ArrowRight', 'ArrowDown', ' ');
    expect([element.selection, location.hash]).to.eql([[{ item: 'Web', index: 0 }], '']);
    await press('Enter');
    await until(() => location.hash === '#screens');
  });

  itWith('touch', 'by touch leaves the link to the tooltip', async () => {
    const element = await linkedChart();
    await tap(element.pointOf('Web', 1));
    await element.settled;
    expect([tooltipOf(element), location.hash]).to.eql(['Web Login 4 Owner: Room 2 Open link', '']);
    await tap(centre(part(element, 'tooltip').querySelector('a')));
    await until(() => location.hash === '#login');
  });
});

it('the arrow of a range that is still going is that ribbon', async () => {
  const input = 'item,name,start,end\nA,done,0,999\nB,going,1000,';
  const element = await chart({ input, openEnd: true, lanes: true });
  await moveTo(centre(part(element, 'open-end').firstChild));
  expect(tooltipOf(element)).to.equal('B going Since 1000, ongoing');
});

describe('the table', () => {
  const cells = (element, selector) => [...part(element, 'table').querySelectorAll(selector)].map(textOf);
  const tasks = (element) => cells(element, 'td:nth-child(2)');

  async function openTable(more) {
    const element = await linkedChart(more);
    await click(centre(part(element, 'more')));
    await click(centre(button(element, 'Show as table')));
    await element.settled;
    return element;
  }

  it('has the user’s own column names, and the links', async () => {
    const element = await openTable();
    expect(cells(element, 'th')).to.eql(['Team', 'Task', 'Hours', 'Owner']);
    expect(cells(element, 'a[href="#login"]')).to.eql(['Login']);
    await expect(element).to.be.accessible();
  });

  it('sorts numbers as numbers and text as a reader would, with empty cells last', async () => {
    const element = await openTable();
    const sortBy = async (head) => {
      button(element, head).focus();
      await press('Enter');
      await element.settled;
      return tasks(element).join();
    };
    expect(await sortBy('Hours')).to.equal('Login,Écrans,Backup');
    expect(await sortBy('Hours')).to.equal('Backup,Écrans,Login');
    expect(cells(element, '[aria-sort=descending]')).to.eql(['Hours']);
    expect(await sortBy('Task')).to.equal('Backup,Écrans,Login');
    expect(await sortBy('Owner')).to.equal('Login,Écrans,Backup');
    expect(await sortBy('Owner')).to.equal('Écrans,Login,Backup');
  });

  it('searches all columns, without accents', async () => {
    const element = await openTable();
    await click(centre(part(element, 'table').querySelector('input')));
    await type('web ecr');
    await element.settled;
    expect(tasks(element)).to.eql(['Écrans']);
  });

  it('follows the selection, or marks it among all rows', async () => {
    const element = await openTable({ selection: [{ item: 'Ops' }] });
    expect(tasks(element)).to.eql(['Backup']);
    await update(element, { selection: [{ item: 'Web', index: 1 }] });
    expect(tasks(element)).to.eql(['Login']);
    await click(centre(button(element, 'Selected only')));
    await element.settled;
    expect([tasks(element).length, cells(element, '[aria-selected] td:nth-child(2)')]).to.eql([3, ['Login']]);
    await expect(element).to.be.accessible();
  });
});
