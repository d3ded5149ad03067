import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium, root, temporaryFolder, visit } from '../outside.js';
import { build, Reader, start } from './vaadin-app.js';

const FILES = ['test/fixtures/libreoffice.xlsx', 'test/fixtures/polars.parquet'];
const DRINKS = ['Tea', 'Coffee', 'Cocoa'];

const browser = await launchChromium();
after(() => browser.close());

/** Gives an `it` whose test gets a reader at the page, with the log read up to there. */
function testsAt(address) {
  return (name, use) =>
    it(name, () =>
      visit(browser, address(), async (page) => {
        const reader = await new Reader(page).arrive();
        await use(reader, { page, onArrival: await reader.heard() });
      }),
    );
}

/** The path of a class around the Java example under a heading of the docs, for Maven to compile. */
function exampleUnder(heading, packages) {
  const docs = readFileSync(join(root, 'docs/vaadin.md'), 'utf8');
  const [, code] = /```java\n([^`]*)/.exec(docs.split(`\n## ${heading}\n`)[1]);
  const imports = ['java.util', ...packages].map((name) => `import ${name}.*;`).join('\n');
  const file = join(temporaryFolder(), 'Example.java');
  writeFileSync(file, `package docs;\n${imports}\nclass Example extends VerticalLayout {{\n${code}}}`);
  return file;
}

const stateOf = (reader) => reader.chart(({ zoom, selection, hide }) => ({ zoom, selection, hide }));

/** Both demos have the same chart, buttons and log. */
function testDemo(it) {
  it('draws the server’s data in the server’s view', async (reader, { onArrival }) => {
    assert.deepEqual(await reader.shown(), { view: 1, items: DRINKS, ribbons: 5, selected: 0 });
    assert.equal(await reader.textOf('heading'), 'Cups a day in 2025 (made up)');
    assert.ok((await reader.chart((chart) => chart.offsetWidth)) > 900);
    assert.deepEqual(onArrival, []);
  });

  it('applies a zoom, a selection and words from the server', async (reader) => {
    await reader.press('Zoom in', 'Select tea', 'Other words');
    assert.deepEqual(await reader.shown(), { view: 1, items: DRINKS, ribbons: 2, selected: 1 });
    assert.equal(await reader.textOf('reset'), 'Show all cups');
    assert.deepEqual(await reader.heard(), ['Server: select Tea']);
  });

  it('applies the same view, zoom and selection again after the reader has changed them', async (reader) => {
    await reader.press('First view');
    await reader.chooseView(1);
    await reader.press('First view');
    assert.deepEqual(await reader.heard(), ['Server: change 0', 'Reader: change 1', 'Server: change 0']);
    await reader.press('Zoom in', 'Select tea');
    await reader.zoom(40, 63);
    await reader.click('Coffee');
    await reader.press('Zoom in', 'Select tea');
    assert.deepEqual(await stateOf(reader), { zoom: [25, 65], selection: [{ item: 'Tea' }], hide: [] });
    assert.deepEqual(await reader.shown(), { view: 0, items: DRINKS, ribbons: 2, selected: 1 });
  });

  it('brings a pick and a selection to Java listeners', async (reader) => {
    await reader.click('Coffee');
    await reader.hover('Tea');
    assert.deepEqual(await reader.heard(), [
      'Reader: pick Coffee true',
      'Reader: select Coffee',
      'Reader: pick Coffee false',
      'Reader: pick Tea true',
    ]);
  });

  it('survives a detach as the reader left it, and is heard once', async (reader, { page }) => {
    await reader.chooseView(0);
    await reader.hide('Cocoa');
    const zoom = await reader.zoom(30, 55);
    await reader.click('Tea');
    await reader.press('Other words');
    const left = [await reader.shown(), { zoom, selection: [{ item: 'Tea' }], hide: ['Cocoa'] }];
    assert.deepEqual(left[0], { view: 0, items: ['Tea', 'Coffee'], ribbons: 1, selected: 1 });
    for (let round = 0; round < 2; round++) {
      await reader.press('Detach');
      assert.equal(await page.$('lexicon-rainbow'), null);
      await reader.press('Attach');
      assert.deepEqual([await reader.shown(), await stateOf(reader)], left);
    }
    assert.equal(await reader.textOf('reset'), 'Show all cups');
    await reader.heard();
    await reader.click('Coffee');
    assert.deepEqual(await reader.heard(), ['Reader: pick Coffee true', 'Reader: select Coffee']);
  });
}

/** What both probes have buttons for. */
function testProbe(it) {
  it('takes lists, maps and switches as options, keeps text as text, and resets with null', async (reader) => {
    await reader.press('Options');
    const drawn = await reader.chart(({ layout, offsetHeight }) => {
      const { color, fields } = layout.ribbons.at(0);
      return [color, fields, offsetHeight];
    });
    assert.deepEqual(drawn, ['#c00', { note: 'x' }, 250]);
    assert.deepEqual([await reader.textOf('heading'), await reader.textOf('gui')], ['[1]', undefined]);
    await reader.press('Default');
    assert.notEqual(await reader.textOf('gui'), undefined);
  });

  it('names a misspelt option and a bad value to the server', async (reader) => {
    await reader.press('Misspelt', 'Bad value');
    assert.match((await reader.heard()).join(), /^warning "?item-column"?,error "?scale"?$/);
  });

  it('reads a workbook and Parquet with the files beside the script', async (reader) => {
    for (const [button, file] of Object.entries({ Workbook: /xlsx$/, Parquet: /parquet$/ })) {
      await reader.press(button);
      assert.match(await reader.chart((chart) => chart.input ?? chart.src), file);
      assert.deepEqual([await reader.textOf('error'), (await reader.shown()).ribbons], [undefined, 2]);
    }
  });

  it('keeps the reader’s hiding while invisible, and takes a zoom meanwhile', async (reader, { page }) => {
    await reader.hide('B');
    await reader.zoom(15, 35);
    await reader.press('Toggle');
    await page.waitForSelector('lexicon-rainbow', { hidden: true });
    await reader.press('Zoom', 'Toggle');
    assert.deepEqual(await stateOf(reader), { zoom: [7.5, 60], selection: [], hide: ['B'] });
  });

  it('lets a listener undo the change that it hears of', async (reader) => {
    await reader.press('Undo all');
    for (let round = 0; round < 2; round++) {
      await reader.chooseView(1);
      await reader.click('A');
      const { view, selected } = await reader.shown();
      assert.deepEqual([view, selected], [0, 0]);
    }
  });

  it('keeps what the reader did when a preserved page is reloaded', async (reader, { page }) => {
    const zoom = await reader.zoom(20, 70);
    await reader.click('A');
    await page.reload();
    await reader.arrive();
    assert.deepEqual(await stateOf(reader), { zoom, selection: [{ item: 'A' }], hide: [] });
  });
}

describe('Vaadin 24 Flow', () => {
  let folder, app;
  before(async () => {
    folder = await build('flow', {
      'src/main/java/com/example/app': ['test/hosts/vaadin/ProbeView.java'],
      'src/main/java/docs': [
        exampleUnder('Flow', [
          'com.example.rainbow',
          'com.vaadin.flow.component.notification',
          'com.vaadin.flow.component.orderedlayout',
        ]),
      ],
      'src/main/resources/static/files': FILES,
    });
    app = await start(folder);
  });
  after(() => app?.stop());

  testDemo(testsAt(() => `${app.origin}/`));
  const probe = testsAt(() => `${app.origin}/probe`);
  testProbe(probe);

  probe('has getters that follow the reader and the server, also when disabled', async (reader) => {
    const getters = async () => {
      await reader.press('Getters');
      return (await reader.heard()).at(-1);
    };
    assert.equal(await getters(), '0 Optional.empty [] []');
    await reader.press('Ribbon');
    assert.equal(await getters(), '0 Optional.empty [Selected[item=A, index=1]] []');
    await reader.press('Disable');
    await reader.zoom(20, 70);
    await reader.click('A');
    await reader.hide('B');
    assert.equal(await getters(), '0 Optional[Span[from=20.0, to=70.0]] [Selected[item=A, index=null]] [B]');
    await reader.press('Clear');
    assert.equal(await getters(), '0 Optional.empty [] []');
    assert.deepEqual(await reader.shown(), { view: 0, items: ['A', 'B'], ribbons: 3, selected: 0 });
  });

  probe('gives typed events', async (reader, { onArrival }) => {
    assert.deepEqual(onArrival, ['load']);
    await reader.press('Options', 'Default');
    await reader.heard();
    await reader.click('A', 1);
    await reader.click('B');
    await reader.hide('B');
    const ribbon =
      'Ribbon[item=A, index=1, from=40.0, to=40.0, name=second, weight=null, id=null, link=null, fields={note=y}]';
    assert.deepEqual(await reader.heard(), [
      `highlight ${ribbon} true`,
      'click A Optional[second]',
      `highlight ${ribbon} false`,
      'click B Optional.empty',
      'hide [B]',
    ]);
  });

  probe('sets the ordinal view, and tells of a mismatch', async (reader) => {
    await reader.press('Mismatch', 'Second items', 'Getters');
    assert.deepEqual(await reader.heard(), ['load', 'change false 1', 'mismatch', '1 Optional.empty [] []']);
  });

  probe('takes times in rows and in a zoom', async (reader) => {
    await reader.press('Times');
    assert.equal(await reader.chart(({ layout }) => layout.axis.scale), 'time');
    assert.deepEqual(await reader.heard(), ['load', 'zoom Optional[Span[from=3600000.0, to=7200000.0]]']);
  });

  probe('shows the data that was set last, also after a detach', async (reader) => {
    for (const [button, ribbons] of Object.entries({ Parquet: 2, Text: 3, Workbook: 2 })) {
      await reader.press(button, 'Detach', 'Attach');
      assert.deepEqual([await reader.textOf('error'), (await reader.shown()).ribbons], [undefined, ribbons]);
    }
  });

  probe('refuses a zoom that its getter could not give back', async (reader) => {
    await reader.press('Zoom as option', 'Backwards');
    assert.deepEqual(await reader.heard(), [
      'refused zoom has a setter of its own, which keeps its getter true.',
      'refused A span needs two finite ends that ascend, not 2.0 and 1.0.',
    ]);
  });

  it('runs in production mode, with no frontend build, development tools or licence checker', () => {
    assert.match(app.output(), /running in production mode/);
    assert.doesNotMatch(app.output(), /Exception| (WARN|ERROR) /);
    assert.deepEqual(readdirSync(folder).sort(), ['pom.xml', 'src', 'target']);
    assert.equal(existsSync(join(folder, 'src/main/frontend')), false);
    const libraries = readFileSync(join(folder, 'target/app.jar'), 'latin1').match(
      /(?<=BOOT-INF\/lib\/)[\w.-]+/g,
    );
    assert.ok(libraries.some((name) => name.startsWith('flow-server')));
    assert.deepEqual(
      libraries.filter((name) => /license|vaadin-dev|copilot|hilla/.test(name)),
      [],
    );
  });
});

describe('Vaadin 8', () => {
  const apps = [];
  before(async () => {
    const folder = await build('v8', {
      '.': ['test/hosts/vaadin/ProbeUI.java', exampleUnder('Vaadin 8', ['com.example', 'com.vaadin.ui'])],
      'target/classes/VAADIN': FILES,
    });
    apps.push(await start(folder));
    apps.push(await start(folder, '-Dui=com.example.ProbeUI'));
  });
  after(() => Promise.all(apps.map((app) => app.stop())));

  testDemo(testsAt(() => `${apps[0].origin}/`));
  const probe = testsAt(() => `${apps[1].origin}/`);
  testProbe(probe);

  probe('takes a zoom, a selection and words as text, and a zoom as an array', async (reader) => {
    await reader.press('Texts');
    assert.deepEqual(await reader.shown(), { view: 0, items: ['A', 'B'], ribbons: 2, selected: 1 });
    assert.equal(await reader.textOf('reset'), 'Back');
    await reader.press('Zoom', 'Clear');
    assert.deepEqual(await reader.heard(), ['zoom [5,50]', 'zoom [7.5,60]', 'zoom null']);
    assert.deepEqual(await stateOf(reader), { zoom: null, selection: [], hide: [] });
  });

  probe('forwards highlights, clicks and hiding, until a listener is taken away', async (reader) => {
    await reader.hover('A', 1);
    assert.deepEqual(await reader.heard(), ['highlight "second"']);
    await reader.press('Deaf');
    await reader.heard();
    await reader.click('A', 1);
    await reader.hide('B');
    assert.deepEqual(await reader.heard(), ['click "A"', 'hide ["B"]']);
  });

  it('logs no error', () => {
    for (const app of apps) assert.doesNotMatch(app.output(), /Exception|SEVERE/);
  });
});
