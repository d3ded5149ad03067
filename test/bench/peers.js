// Other ways to draw the same ribbons. Each gets geometry that is worked out beforehand.

const [WIDTH, HEIGHT] = [1200, 400];

export function geometryOf({ ribbons, domain: [low, high] }) {
  const place = (value) => ((value - low) / (high - low)) * WIDTH;
  return Array.from(ribbons, ({ top, from, to, color }) => {
    const spread = from === to ? WIDTH / 100 : 0;
    return [top[0] * WIDTH, top[1] * WIDTH, place(from) - spread, place(to) + spread, color];
  });
}

export function pathOf([a, b, c, d]) {
  const middle = HEIGHT / 2;
  return `M${a},0C${a},${middle},${c},${middle},${c},${HEIGHT}H${d}C${d},${middle},${b},${middle},${b},0Z`;
}

function add(element) {
  element.setAttribute('width', WIDTH);
  element.setAttribute('height', HEIGHT);
  return document.body.appendChild(element);
}

/** Each prepares, and gives the function that is timed. */
export const peers = {
  empty: () => () => {},

  svg(geometry) {
    const create = (tag) => document.createElementNS('http://www.w3.org/2000/svg', tag);
    const paths = geometry.map(pathOf);
    return () => {
      const svg = create('svg');
      svg.setAttribute('fill-opacity', 0.8);
      paths.forEach((d, index) => {
        const path = svg.appendChild(create('path'));
        path.setAttribute('d', d);
        path.setAttribute('fill', geometry[index][4]);
      });
      add(svg);
    };
  },

  canvas: (geometry) => () => {
    const context = add(document.createElement('canvas')).getContext('2d');
    const middle = HEIGHT / 2;
    context.globalAlpha = 0.8;
    for (const [a, b, c, d, color] of geometry) {
      context.beginPath();
      context.moveTo(a, 0);
      context.bezierCurveTo(a, middle, c, middle, c, HEIGHT);
      context.lineTo(d, HEIGHT);
      context.bezierCurveTo(d, middle, b, middle, b, 0);
      context.fillStyle = color;
      context.fill();
    }
  },

  async echarts(geometry) {
    const echarts = await import('./node_modules/echarts/dist/echarts.esm.min.js');
    const paths = geometry.map(pathOf);
    const renderItem = ({ dataIndex }) => ({
      type: 'path',
      shape: { pathData: paths[dataIndex] },
      style: { fill: geometry[dataIndex][4], opacity: 0.8 },
    });
    const series = {
      type: 'custom',
      coordinateSystem: 'none',
      progressive: 0,
      renderItem,
      data: paths.map(() => 0),
    };
    return () => {
      const chart = echarts.init(add(document.createElement('div')), null, { width: WIDTH, height: HEIGHT });
      chart.setOption({ animation: false, series: [series] });
    };
  },
};
