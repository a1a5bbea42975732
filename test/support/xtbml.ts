export const ys = (first: number, rates: (number | '')[]) =>
  `<Axis>${rates.map((rate, at) => `<Y t="${first + at}">${rate}</Y>`).join('')}</Axis>`;

/** Rows from the age `first`, with durations from 1. */
export const selectRows = (first: number, rows: (number | '')[][]) =>
  rows.map((row, at) => `<Axis t="${first + at}">${ys(1, row)}</Axis>`).join('');

export function xtbmlTable(axes: string[], values: string, { scale = 0, description = '', duration = 1 } = {}) {
  const axis = (name: string, at: number) =>
    `<AxisDef><AxisName>${name}</AxisName>${at ? `<MinScaleValue>${duration}</MinScaleValue>` : ''}</AxisDef>`;
  return `<Table><MetaData><ScalingFactor>${scale}</ScalingFactor><TableDescription>${description}</TableDescription>${axes.map(axis).join('')}</MetaData><Values>${values}</Values></Table>`;
}

export const xtbml = (content: string, ...tables: string[]) =>
  `\ufeff<?xml version="1.0"?><XTbML><ContentClassification><ContentType>${content}</ContentType><TableName>Made up</TableName></ContentClassification>${tables.join('')}</XTbML>`;

/** Select rates that make sense whichever age their rows go by. */
export const eitherWay = (description = '') =>
  xtbml(
    'Insured Lives Mortality',
    xtbmlTable(
      ['Age', 'Duration'],
      selectRows(0, [
        [0.05, 0.2],
        [0.15, 0.4],
      ]),
      { description },
    ),
    xtbmlTable(['Age'], ys(2, [0.5, 1])),
  );
