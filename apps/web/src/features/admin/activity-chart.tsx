import type { Overview } from '@keyturn/common';
import type { ReactElement } from 'react';
import { Table } from '../../ui/table';

const SERIES = [
  ['signIns', 'Sign-ins'],
  ['signUps', 'Sign-ups'],
  ['failures', 'Failures'],
] as const;

const shortDay = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' });
const dayName = (day: string): string => shortDay.format(new Date(day));

/** A round number at or above `highest`, whose half is whole too. */
function scaleTop(highest: number): number {
  const step = Math.max(2, 10 ** Math.floor(Math.log10(highest)));
  return Math.max(2, Math.ceil(highest / step) * step);
}

export function ActivityChart({ days }: Pick<Overview, 'days'>): ReactElement {
  const top = scaleTop(Math.max(1, ...days.flatMap((day) => SERIES.map(([key]) => day[key]))));
  return (
    <>
      <ul className="tags legend">
        {SERIES.map(([key, label]) => (
          <li key={key} className={key}>
            {label}
          </li>
        ))}
      </ul>
      <div className="chart" role="img" aria-label="A bar chart by day. The figures follow as a table.">
        <div className="chart-scale">
          {[top, top / 2, 0].map((value) => (
            <span key={value}>{value.toLocaleString()}</span>
          ))}
        </div>
        <div className="chart-days">
          {days.map((day) => (
            <div
              key={day.day}
              title={`${dayName(day.day)}: ${SERIES.map(([key, label]) => `${label} ${day[key]}`).join(', ')}`}
            >
              {SERIES.map(([key]) => (
                <span key={key} className={key} style={{ height: `${(100 * day[key]) / top}%` }} />
              ))}
            </div>
          ))}
        </div>
        <div className="chart-dates">
          {[days[0], days[days.length >> 1], days.at(-1)].map(
            (day) => day && <span key={day.day}>{dayName(day.day)}</span>,
          )}
        </div>
      </div>
      <details>
        <summary>Show the figures</summary>
        <Table
          label="Activity by day"
          rows={days.toReversed()}
          keyOf={({ day }) => day}
          empty="No days to show."
          columns={{
            Day: ({ day }) => dayName(day),
            'Sign-ins': (day) => day.signIns,
            'Sign-ups': (day) => day.signUps,
            Failures: (day) => day.failures,
          }}
        />
      </details>
    </>
  );
}
