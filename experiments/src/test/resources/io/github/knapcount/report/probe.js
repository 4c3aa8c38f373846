// Logs a line for each figure: how many points lack a shape at their place, and whether a tooltip shows its text as is.
for (const figure of document.querySelectorAll('figure')) {
  const data = JSON.parse(figure.querySelector('script').textContent);
  const holder = figure.querySelector('.chart');
  const chart = echarts.getInstanceByDom(holder);
  const drawn = chart.getOption().series;
  const origin = holder.getBoundingClientRect();
  const boxes = [...holder.querySelectorAll('svg path')].map(path => path.getBoundingClientRect())
    .filter(box => box.height > 3 && box.height < 30);
  let undrawn = 0;
  let tooltip = false;
  data.series.forEach((series, index) => {
    const seriesIndex = drawn.findIndex(candidate => candidate.id === 'marks' + index);
    const bars = data.kind === 'SHARES';
    series.points.forEach((point, place) => {
      const dataIndex = bars ? point.x : place;
      const value = drawn[seriesIndex].data[dataIndex].value;
      const [x, y] = chart.convertToPixel('grid', bars ? [value, dataIndex] : value);
      const found = boxes.some(box => Math.abs(box.y + box.height / 2 - origin.y - y) < 1.5
        && (bars ? Math.abs(box.width - (x - chart.convertToPixel('grid', [0, dataIndex])[0])) : Math.abs(box.x + box.width / 2 - origin.x - x)) < 1.5);
      if (!found) undrawn++;
      if (place === 0 && series.name.includes('<img')) {
        chart.dispatchAction({ type: 'showTip', seriesIndex, dataIndex });
        tooltip = holder.querySelector('.tip').textContent === series.name + '\n' + point.tip;
      }
    });
  });
  console.log(`${figure.id} undrawn=${undrawn} tooltip=${tooltip} images=${document.images.length}`);
}
new Image().src = 'absent.png';
throw new Error('deliberate');
