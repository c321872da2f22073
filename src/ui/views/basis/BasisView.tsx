import { useMemo, type ReactNode } from 'react';
import type { BasisArtifact } from '../../../core/methods/descriptor/artifacts';
import { clamp } from '../../../core/numerics/approximation/interval';
import { maxNorm } from '../../../core/numerics/linalg/vector';
import { Slider } from '../../controls/Slider';
import { OptionControl } from '../../panels/OptionControl';
import { Plot } from '../../plots/Plot';
import { MAGNITUDE_SCALE, useMethodColour } from '../../plots/palette';
import { goTo } from '../../store/commands/screen';
import { dispatch, useView } from '../../store/store';
import { Card, type ViewProps } from '../Card';
import { Figures } from '../Figures';
import { Ladder } from './Ladder';
import { Pair } from './Pair';

interface Props {
  basis: BasisArtifact;
}

const titleOf = ({ levels }: BasisArtifact): string =>
  levels[0].functionals ? 'Wavelets and functionals' : 'Wavelets';

export function BasisView({ picture }: ViewProps): ReactNode {
  const { basis } = picture;
  return (
    <div className="grid">
      {basis && (
        <>
          <Card
            title={titleOf(basis)}
            aside={basis.orderOption && <OptionControl name={basis.orderOption} />}
          >
            <Ladder basis={basis} />
          </Card>
          <MemberCard basis={basis} />
          <CoefficientCards basis={basis} picture={picture} />
        </>
      )}
      <Figures picture={picture} view="Basis" />
    </div>
  );
}

/** The coarse levels, or the pair that belongs to the matrix entry under the pointer. */
export function BasisCard({ basis }: Props): ReactNode {
  const focus = useView((state) => state.focus);
  return (
    <Card
      title={titleOf(basis)}
      aside={focus ? 'of the entry under the pointer' : `order ${basis.levels[0].shapes.length}`}
    >
      {focus ? <Pair basis={basis} {...focus} /> : <Ladder basis={basis} />}
    </Card>
  );
}

function MemberCard({ basis }: Props): ReactNode {
  const wanted = useView((state) => state.member) ?? { level: 1, index: 0 };
  const setWanted = ({ level, index }: typeof wanted): void =>
    dispatch(
      goTo({
        member: { level: clamp(Math.round(level), 0, 30), index: clamp(Math.round(index), 0, 2 ** 30) },
      }),
    );
  const level = clamp(Math.round(wanted.level), 0, basis.levels.length - 1);
  const { first, supports, shapes } = basis.levels[level];
  const last = supports * shapes.length - 1;
  const index = clamp(Math.round(wanted.index), 0, last);
  return (
    <Card title="One pair, magnified">
      <div className="side-by-side">
        <Slider
          label="Its level"
          value={level}
          min={0}
          max={basis.levels.length - 1}
          step={1}
          onChange={(next) => setWanted({ level: next, index })}
        />
        <Slider
          label="Its number"
          value={index}
          min={0}
          max={last}
          step={1}
          onChange={(next) => setWanted({ level, index: next })}
        />
      </div>
      <Pair basis={basis} row={first + index} column={first + index} />
    </Card>
  );
}

const BINS = 256;

function CoefficientCards({ basis, picture }: Props & ViewProps): ReactNode {
  const { levels, coefficients, domain, expands } = basis;
  const colour = useMethodColour()(picture.method);
  // For each level, the largest coefficient whose support meets each bin.
  const sizes = useMemo(
    () =>
      levels.map(({ first, supports, shapes }) =>
        Array.from({ length: BINS }, (_, bin) => {
          const [from, to] = [Math.floor((bin * supports) / BINS), Math.ceil(((bin + 1) * supports) / BINS)];
          return maxNorm(coefficients.subarray(first + from * shapes.length, first + to * shapes.length));
        }),
      ),
    [levels, coefficients],
  );
  const floor = 1e-17 * maxNorm(coefficients) || 1e-17;
  const levelAxis = { title: 'level', dtick: levels.length > 10 ? 2 : 1 };
  return (
    <>
      <Card title="Coefficients by level and position" aside={`log₁₀|c| of ${expands}`}>
        <Plot
          label="The size of the wavelet coefficients, by level and position"
          legend={false}
          x={{ title: picture.variable }}
          y={{ ...levelAxis, autorange: 'reversed' }}
          traces={[
            {
              type: 'heatmap',
              z: sizes.map((row) => row.map((size) => Number(Math.log10(Math.max(size, floor)).toFixed(2)))),
              x0: domain[0] + (domain[1] - domain[0]) / (2 * BINS),
              dx: (domain[1] - domain[0]) / BINS,
              colorscale: MAGNITUDE_SCALE,
              colorbar: { thickness: 10, outlinewidth: 0 },
              hovertemplate: 'level %{y}, at %{x:.4g}<br>log₁₀|c| = %{z}<extra></extra>',
            },
          ]}
        />
      </Card>
      <Card
        title="Their decay"
        aside={`a smooth function loses a factor ${2 ** levels[0].shapes.length} with each level`}
      >
        <Plot
          label="The largest coefficient of each level"
          legend={false}
          x={levelAxis}
          y={{ title: 'largest |c|', type: 'log' }}
          traces={[
            {
              type: 'scatter',
              mode: 'lines+markers',
              y: sizes.map((row) => maxNorm(row)),
              line: { color: colour },
            },
          ]}
        />
      </Card>
    </>
  );
}
