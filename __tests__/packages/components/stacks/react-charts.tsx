import { Area, AreaChart, Bar, BarChart, Line, LineChart } from 'recharts';
import { VictoryArea } from 'victory-area';
import { Field, reactStack } from '../support/react';

const data = [
  { x: 1, y: 2 },
  { x: 2, y: 3 },
];
const recharts =
  (Chart, Series) =>
  ({ text, title, color }) => (
    <>
      <Field text={text} title={title} />
      <Chart width={100} height={100} data={data}>
        <Series dataKey="y" stroke={color} isAnimationActive={false} />
      </Chart>
    </>
  );

export default reactStack('Recharts, Victory', {
  AreaChart: recharts(AreaChart, Area),
  BarChart: recharts(BarChart, Bar),
  LineChart: recharts(LineChart, Line),
  VictoryArea: ({ text, title, color }) => (
    <div title={title}>
      <VictoryArea data={data} labels={[text]} style={{ data: { fill: color } }} />
    </div>
  ),
});
