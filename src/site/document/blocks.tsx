import type { JSX } from 'preact';
import type { Drawing } from '../../figures/drawing.ts';
import type { Language } from '../../i18n/language.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { drawingSvg } from '../../output/svg.ts';
import type { Chart } from '../../report/chart.ts';
import type { Block, Step } from '../../report/document.ts';
import type { Rich } from '../../report/rich.ts';
import type { FigureSubject } from '../../report/subjects.ts';
import { DataTable } from './data-table.tsx';
import { DisplayFormula, Formula } from './formula.tsx';
import { RichText } from './rich-text.tsx';

export interface BlocksProps {
  readonly blocks: readonly Block[];
  readonly language: Language;
  /** The HTML level of the highest heading among the blocks. */
  readonly level?: number;
  /** A method, so that a page may pass a function for its own subjects and bundle no other drawing. */
  draw?(subject: FigureSubject): Drawing;
  /** Vega stays out of the page: whoever has chart blocks renders them to SVG beforehand. */
  readonly charts?: ReadonlyMap<Chart, string>;
}

/** In pixels. A wider picture scrolls, since its text would shrink past reading. */
const WIDEST_ON_A_PHONE = 560;

interface FigureProps {
  /** From one of our own writers, which escape their text. */
  readonly svg: string;
  readonly caption?: Rich;
  readonly language: Language;
  readonly kind?: 'drawing' | 'chart';
}

export function Figure({ svg, caption, language, kind = 'drawing' }: FigureProps): JSX.Element {
  const width = Number(/ width="([\d.]+)"/.exec(svg)?.[1]);
  const scrolls = width > WIDEST_ON_A_PHONE;
  return (
    <figure class={kind}>
      <div
        class="scroll"
        tabIndex={scrolls ? 0 : undefined}
        style={scrolls ? { '--width': `${width}px` } : undefined}
        dangerouslySetInnerHTML={{ __html: svg }}
      />
      {caption && (
        <figcaption>
          <RichText text={caption} language={language} />
        </figcaption>
      )}
    </figure>
  );
}

function WorkedStep({ step, language }: { readonly step: Step; readonly language: Language }): JSX.Element {
  const { label, formula, numbers, result, clause, verdict } = step;
  return (
    <div class="step">
      <p class="step-label">
        <span>
          <RichText text={label} language={language} />
        </span>
        {clause && <cite>{clause}</cite>}
      </p>
      <div class="scroll" data-pagefind-ignore>
        <p>
          <Formula math={formula} />
        </p>
        <p>
          {numbers && <Formula math={`${numbers} =`} />}
          <strong>
            <RichText text={result} language={language} />
          </strong>{' '}
          {verdict && <span class={`verdict ${verdict}`}>{RESULT[language].verdicts[verdict]}</span>}
        </p>
      </div>
    </div>
  );
}

/** A document's blocks, in a built page or an island. */
export function Blocks({ blocks, language, level = 2, draw, charts }: BlocksProps): JSX.Element {
  const highest = blocks.reduce(
    (least, block) => (block.type === 'heading' ? Math.min(least, block.level) : least),
    3,
  );
  const words = (text: Rich): JSX.Element => <RichText text={text} language={language} />;

  const element = (block: Block): JSX.Element | undefined => {
    switch (block.type) {
      case 'heading': {
        const Heading = `h${Math.min(6, level + block.level - highest)}` as 'h2';
        return <Heading>{words(block.text)}</Heading>;
      }
      case 'paragraph':
        return <p>{words(block.text)}</p>;
      case 'list': {
        const List = block.ordered ? 'ol' : 'ul';
        return (
          <List>
            {block.items.map((item) => (
              <li>{words(item)}</li>
            ))}
          </List>
        );
      }
      case 'note':
        return <p class={`note ${block.tone}`}>{words(block.text)}</p>;
      case 'formula':
        return <DisplayFormula math={block.math} />;
      case 'code':
        return (
          <pre class="scroll" tabIndex={0}>
            {block.text}
          </pre>
        );
      case 'figure':
        return (
          draw && (
            <Figure
              svg={drawingSvg(draw(block.subject), 'page')}
              caption={block.caption}
              language={language}
            />
          )
        );
      case 'chart': {
        const svg = charts?.get(block.chart);
        return svg ? (
          <Figure kind="chart" svg={svg} caption={block.caption} language={language} />
        ) : undefined;
      }
      case 'page-break':
        return <div class="page-break" />;
      case 'step':
        return <WorkedStep step={block} language={language} />;
      case 'table':
        return <DataTable table={block} language={language} />;
    }
  };

  return <div class="blocks not-content">{blocks.map(element)}</div>;
}
