// Logs how many points lack a mark at their place, and whether every tooltip shows its text as it is.
const data = JSON.parse(document.querySelector('figure script').textContent);
const holder = document.querySelector('.chart');
const chart = echarts.getInstanceByDom(holder);
const origin = holder.getBoundingClientRect();
const boxes = [...holder.querySelectorAll('svg path')].map(path => path.getBoundingClientRect())
  .filter(box => box.height > 2 && box.height < 15);
let undrawn = 0;
let tooltips = true;
for (const look of ['PROVEN', 'PROBABILISTIC', 'ANSWER']) {
  const seriesIndex = chart.getOption().series.findIndex(series => series.id === look);
  data.shapes.filter(shape => shape.look === look).forEach((shape, dataIndex) => {
    const [x, y] = chart.convertToPixel('grid', [shape.left, shape.at]);
    if (!boxes.some(box => Math.hypot(box.x + box.width / 2 - origin.x - x, box.y + box.height / 2 - origin.y - y) < 1.5)) undrawn++;
    if (dataIndex < 6) {
      chart.dispatchAction({ type: 'showTip', seriesIndex, dataIndex });
      tooltips &&= holder.querySelector('.tip').textContent === shape.tip;
    }
  });
}
console.log(`undrawn=${undrawn} tooltips=${tooltips} images=${document.images.length}`);
