// Draws each figure from the JSON inside it. Users' text reaches the page only as textContent or as SVG text.
'use strict';
(() => {
  const COLOURS = ['#1f2328', '#0072b2', '#d55e00', '#009e73', '#8e44ad', '#e69f00', '#56b4e9', '#e0529c',
    '#8c564b', '#7f9a00', '#b2182b', '#7d8590', '#00a5b5', '#3f3fd0'];
  // Phases have paler colours of their own, so that none is taken for a variant. The first is for the rest.
  const PHASE_COLOURS = ['#d9dde1', '#80b1d3', '#fdb462', '#8dd3c7', '#fb8072', '#bebada', '#b3de69', '#fccde5',
    '#bc80bd', '#ffed6f', '#c9a27e', '#6f9a8d'];
  const SQUARE = 'M0 0H10V10H0Z';
  // Five shapes and fourteen colours tell seventy variants apart.
  const SHAPES = ['M0 5A5 5 0 0 1 10 5A5 5 0 0 1 0 5Z', SQUARE, 'M5 0L10 10H0Z', 'M5 0L10 5L5 10L0 5Z', 'M0 0H10L5 10Z'];
  const INK = '#57606a';
  const OVER_GRID = 10;
  const log = Math.log10;
  const cycle = (list, index) => list[index % list.length];
  const extent = values => values.reduce(([lo, hi], v) => [Math.min(lo, v), Math.max(hi, v)], [Infinity, -Infinity]);

  function look(data, series) {
    return data.kind === 'SHARES'
      ? { colour: cycle(PHASE_COLOURS, series.style), shape: SQUARE }
      : { colour: cycle(COLOURS, series.style), shape: cycle(SHAPES, series.style) };
  }

  function element(tag, text) {
    const node = document.createElement(tag);
    node.textContent = text;
    return node;
  }

  function tooltip({ data }) {
    const node = element('div', data.tip);
    node.className = 'tip';
    return node;
  }

  function label(value, axis) {
    // Long numbers on the left would run into the axis's name.
    return value < 1e-4 || value >= (axis === 'yAxis' ? 1e5 : 1e9)
      ? Number(value.toPrecision(3)).toExponential()
      : value.toLocaleString('en-US', { maximumSignificantDigits: 10 });
  }

  /** Returns round values between 10^min and 10^max, as densely as there is room for. */
  function roundTicks(min, max) {
    const span = max - min;
    const steps = span > 4 ? [1] : span > 1.2 ? [1, 2, 5] : [1, 1.2, 1.5, 2, 3, 4, 5, 6, 8];
    const ticks = [];
    for (let decade = Math.floor(min); decade <= max; decade += Math.ceil(span / 12)) {
      ticks.push(...steps.map(step => Number(step + 'e' + decade)));
    }
    return ticks.filter(tick => log(tick) >= min && log(tick) <= max);
  }

  /** Returns the values that were run, without those whose labels would collide. */
  function settingTicks(values, room) {
    const ticks = [];
    for (const value of [...new Set(values)].sort((a, b) => a - b)) {
      if (!ticks.length || log(value / ticks[ticks.length - 1]) >= room) ticks.push(value);
    }
    return ticks;
  }

  // The library's own logarithmic axis has ticks only at powers of ten, so the axes hold logarithms and mark lines are the ticks.
  function logAxis(name, nameGap, values, margin) {
    const [lo, hi] = extent(values.map(log));
    const pad = Math.max((hi - lo) * margin, (0.4 - (hi - lo)) / 2);
    const hidden = { show: false };
    return {
      type: 'value', min: lo - pad, max: hi + pad, name, nameGap, nameLocation: 'middle',
      nameTextStyle: { color: INK, fontSize: 13 }, axisLine: hidden, axisTick: hidden, axisLabel: hidden, splitLine: hidden,
    };
  }

  function gridLines(xTicks, yTicks) {
    const tick = (axis, value) => ({ [axis]: log(value), label: { formatter: () => label(value, axis) } });
    return {
      type: 'line', data: [], silent: true,
      markLine: {
        silent: true, symbol: 'none', precision: 10, label: { position: 'start', color: INK },
        lineStyle: { type: 'solid', color: '#e4e8ec' },
        data: [...xTicks.map(x => tick('xAxis', x)), ...yTicks.map(y => tick('yAxis', y))],
      },
    };
  }

  function guide(text, ends) {
    return {
      type: 'line', data: ends, silent: true, z: OVER_GRID, symbol: 'none', lineStyle: { type: 'dashed', color: INK, width: 1.5 },
      endLabel: { show: true, formatter: () => text, color: INK },
    };
  }

  function logChart(data, shown) {
    const errors = data.kind === 'ERRORS';
    const ratios = data.kind === 'RATIOS';
    const visible = data.series.filter(series => shown.has(series)).flatMap(series => series.points);
    const points = visible.length ? visible : data.series.flatMap(series => series.points);
    const xs = points.map(point => point.x);
    const xAxis = logAxis(data.xName, 30, xs, errors ? 0.16 : 0.07);
    const guided = errors ? [10 ** xAxis.min, 10 ** xAxis.max] : ratios ? [1] : [];
    const yAxis = logAxis(data.yName, 56, points.flatMap(point => [point.low, point.high]).concat(guided), 0.05);
    const width = xAxis.max - xAxis.min;
    const longestLabel = Math.max(...xs.map(x => label(x, 'xAxis').length));
    const series = [gridLines(settingTicks(xs, width * Math.max(1 / 12, longestLabel / 75)), roundTicks(yAxis.min, yAxis.max))];
    if (ratios) series.push(guide('baseline', [[xAxis.min, 0], [xAxis.max, 0]]));

    // Where marks would hide each other, the variants stand side by side.
    const places = settingTicks(xs, 0).map(log);
    const closest = Math.min(...places.slice(1).map((place, index) => place - places[index]));
    const breadth = Math.min(closest * 0.7, width * (errors ? 0.18 : ratios || places.length === 1 ? 0.07 : 0));
    const step = Math.min(width * 0.02, breadth / data.series.length);
    if (errors) {
      // The line is level across each group, so that a mark is above it exactly if its error exceeds its ε.
      const half = step * data.series.length / 2;
      const levels = places.flatMap(place => [[place - half, place], [place + half, place]]);
      series.push(guide('error = ε', [[xAxis.min, xAxis.min], ...levels, [xAxis.max, xAxis.max]]));
    }
    data.series.forEach((one, index) => {
      if (!shown.has(one)) return;
      const { colour, shape } = look(data, one);
      const x = point => log(point.x) + step * (index - (data.series.length - 1) / 2);
      series.push({
        type: 'line', name: 'series' + index, silent: true, symbol: 'none', z: OVER_GRID,
        lineStyle: { color: colour, width: 1, opacity: 0.7 },
        data: one.points.filter(point => point.low < point.high)
          .flatMap(point => [[x(point), log(point.low)], [x(point), log(point.high)], [x(point), null]]),
      }, {
        type: errors ? 'scatter' : 'line', name: 'series' + index, id: 'marks' + index, z: OVER_GRID + 1,
        symbol: 'path://' + shape, symbolSize: errors ? 7 : 8,
        lineStyle: { color: colour, width: 1.8 }, emphasis: { focus: 'series' },
        data: one.points.map(point => ({
          value: [x(point), log(point.y)], tip: one.name + '\n' + point.tip,
          itemStyle: { color: point.solid ? colour : '#fff', borderColor: colour, borderWidth: 1.3 },
        })),
      });
    });
    return { grid: { left: 76, right: errors || ratios ? 68 : 16, top: 12, bottom: 48, show: true, borderColor: '#afb8c1' }, xAxis, yAxis, series };
  }

  function shareChart(data, shown) {
    const shorten = line => line.length > 34 ? line.slice(0, 33) + '…' : line;
    return {
      grid: { left: 12, right: 24, top: 8, bottom: 32, containLabel: true },
      xAxis: { type: 'value', min: 0, max: 100, name: data.xName, nameLocation: 'middle', nameGap: 28, axisLabel: { formatter: '{value}%' } },
      yAxis: {
        type: 'category', inverse: true, data: data.categories.map((_, index) => index), axisTick: { show: false },
        axisLabel: { interval: 0, color: '#1f2328', lineHeight: 14, formatter: index => data.categories[index].split('\n').map(shorten).join('\n') },
      },
      series: data.series.map((one, index) => ({
        type: 'bar', stack: 'all', id: 'marks' + index, barMaxWidth: 24, color: look(data, one).colour, emphasis: { focus: 'series' },
        data: data.categories.map((_, row) => {
          const point = shown.has(one) && one.points.find(candidate => candidate.x === row);
          return point ? { value: point.y, tip: one.name + '\n' + point.tip } : { value: 0, tip: one.name };
        }),
      })),
    };
  }

  function legendEntry(data, series) {
    const { colour, shape } = look(data, series);
    const icon = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    const path = icon.appendChild(document.createElementNS(icon.namespaceURI, 'path'));
    icon.setAttribute('viewBox', '0 0 10 10');
    path.setAttribute('d', shape);
    path.setAttribute('fill', colour);
    const button = element('button', '');
    button.append(icon, element('span', series.name), element('small', series.note));
    button.setAttribute('aria-pressed', true);
    return button;
  }

  function draw(figure) {
    const data = JSON.parse(figure.querySelector('script').textContent);
    const holder = figure.querySelector('.chart');
    if (data.kind === 'SHARES') holder.style.height = 70 + 36 * data.categories.length + 'px';
    const chart = echarts.init(holder, null, { renderer: 'svg' });
    const shown = new Set(data.series);
    const update = () => chart.setOption({
      animation: false, textStyle: { fontFamily: 'system-ui, sans-serif' },
      tooltip: { trigger: 'item', confine: true, formatter: tooltip },
      ...(data.kind === 'SHARES' ? shareChart : logChart)(data, shown),
    }, true);
    data.series.forEach((series, index) => {
      const button = figure.querySelector('.legend').appendChild(legendEntry(data, series));
      button.onclick = () => {
        if (!shown.delete(series)) shown.add(series);
        button.setAttribute('aria-pressed', shown.has(series));
        update();
      };
      const act = type => () => shown.has(series) && chart.dispatchAction({ type, seriesId: 'marks' + index });
      button.onmouseenter = act('highlight');
      button.onmouseleave = act('downplay');
    });
    update();
    addEventListener('resize', () => chart.resize());
  }

  const only = document.getElementById(new URLSearchParams(location.search).get('only'));
  if (only) document.body.replaceChildren(only);
  document.querySelectorAll('figure').forEach(draw);
})();
