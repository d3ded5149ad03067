// The script's half of com.example.LexiconRainbow. Vaadin calls it with the connector as `this`.
window.com_example_LexiconRainbow = function () {
  const EVENTS = 'pick highlight click load change mismatch select zoom hide warning error'.split(' ');
  /** The properties that change in the browser. */
  const SHOWN = ['ordinalIndex', 'linearIndex', 'zoom', 'selection', 'hide'];
  /** These take JSON text also where the server has not said that it is JSON. */
  const TAKE_JSON = ['zoom', 'selection', 'words'];

  const chart = this.getElement().appendChild(document.createElement('lexicon-rainbow'));
  /** What the server last sent for each property, with its revision, as JSON. */
  const sent = new Map();
  /** What the server was last told of each property in `SHOWN`, as JSON. */
  const told = new Map(SHOWN.map((name) => [name, JSON.stringify(chart[name])]));

  function read(name, text, isJSON) {
    if (!isJSON && !TAKE_JSON.includes(name)) return text;
    try {
      return JSON.parse(text);
    } catch {
      // Text such as "10..20" is the element's to read, or to refuse.
      return text;
    }
  }

  /** The element takes any property without a word, so a misspelt option would do nothing. */
  function warnOfUnknown(name) {
    const message = `${name}: there is no such option. Names are in camelCase, as in itemColumn.`;
    const { ordinalIndex: ordinal, linearIndex: linear } = chart;
    const detail = { ordinal, linear, source: 'api', path: name, message };
    chart.dispatchEvent(new CustomEvent('rainbow-warning', { detail }));
  }

  // Only what the server has set anew is applied, so that the reader's own view and zoom are kept.
  this.onStateChange = () => {
    const { input, options, json, revisions, height } = this.getState();
    const wanted = { ...options, input };
    for (const name of new Set([...sent.keys(), ...Object.keys(wanted)])) {
      const isJSON = json?.includes(name) ?? false;
      // Only what the reader can change needs setting again. The same `sources` would be fetched anew.
      const stamp = JSON.stringify([wanted[name], isJSON, SHOWN.includes(name) && revisions?.[name]]);
      if (stamp === sent.get(name)) continue;
      sent.set(name, stamp);
      told.delete(name);
      if (name in chart) chart[name] = read(name, wanted[name], isJSON);
      else warnOfUnknown(name);
    }
    // Vaadin sizes the element around the chart.
    chart.style.height = height ? '100%' : '';
  };

  const tellWhatIsShown = () => {
    for (const name of SHOWN) {
      const json = JSON.stringify(chart[name]);
      if (json !== told.get(name)) this.onRainbowShown?.(name, json);
      told.set(name, json);
    }
  };

  for (const type of EVENTS) {
    chart.addEventListener(`rainbow-${type}`, ({ detail }) => {
      tellWhatIsShown();
      // Each event is a request to the server, so only those with a listener there are sent.
      if (this.getState().events?.includes(type))
        this.onRainbowEvent?.(type, JSON.parse(JSON.stringify(detail)));
    });
  }

  this.onUnregister = () => {
    this.onRainbowEvent = this.onRainbowShown = undefined;
    chart.remove();
  };
};
