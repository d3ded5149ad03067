// The script's half of com.example.LexiconRainbow. Vaadin calls it with the connector as `this`.
window.com_example_LexiconRainbow = function () {
  const chart = this.getElement().appendChild(document.createElement('lexicon-rainbow'));
  /** What the server last sent for each property, as JSON. */
  const sent = new Map();

  // Only what the server has changed is set, so that the reader's own view and zoom are kept.
  this.onStateChange = () => {
    const { input, options, height } = this.getState();
    const wanted = { ...options, input };
    for (const name of new Set([...sent.keys(), ...Object.keys(wanted)])) {
      const json = JSON.stringify(wanted[name]);
      if (json !== sent.get(name)) chart[name] = wanted[name];
      sent.set(name, json);
    }
    // Vaadin sizes the element around the chart.
    chart.style.height = height ? '100%' : '';
  };

  for (const type of ['pick', 'highlight', 'load', 'change', 'mismatch', 'select', 'zoom', 'error']) {
    chart.addEventListener(`rainbow-${type}`, ({ detail }) => {
      // Each event is a request to the server, so only those with a listener there are sent.
      if (this.getState().events?.includes(type))
        this.onRainbowEvent?.(type, JSON.parse(JSON.stringify(detail)));
    });
  }

  this.onUnregister = () => {
    this.onRainbowEvent = undefined;
    chart.remove();
  };
};
