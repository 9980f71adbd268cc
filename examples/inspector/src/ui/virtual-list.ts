const SPARE_ROWS = 20;
/** Browsers cap an element's height. Past this, a pixel of scrolling moves the rows by more. */
const MAX_HEIGHT = 8_000_000;

/** A scrolling list that has elements only for the rows in view. */
export class VirtualList {
  private rowCount = 0;
  private latestDraw = 0;

  constructor(
    private readonly viewport: HTMLElement,
    private readonly canvas: HTMLElement,
    private readonly makeRows: (start: number, end: number) => Promise<HTMLElement[]>,
    signal: AbortSignal,
  ) {
    canvas.replaceChildren();
    viewport.addEventListener("scroll", () => void this.draw(), { signal });
    window.addEventListener("resize", () => void this.draw(), { signal });
  }

  get rowsInView(): number {
    return Math.floor(this.viewport.clientHeight / this.rowHeight);
  }

  /** Draws the list anew, scrolled so that `row` is in view. */
  update(rowCount: number, row: number): Promise<void> {
    const { viewport, rowHeight } = this;
    this.rowCount = rowCount;
    this.canvas.style.height = `${Math.min(rowCount * rowHeight, MAX_HEIGHT)}px`;
    const top = row * rowHeight;
    const room = viewport.clientHeight - rowHeight;
    const offset = viewport.scrollTop * this.speed;
    const nearest = Math.min(top, Math.max(offset, top - room));
    // A row that is far away goes to the middle, to be seen with its neighbours.
    const target = Math.abs(nearest - offset) > rowHeight ? top - room / 2 : nearest;
    if (target !== offset) viewport.scrollTop = target / this.speed;
    return this.draw();
  }

  private get rowHeight(): number {
    return parseFloat(getComputedStyle(this.viewport).getPropertyValue("--row-height"));
  }

  private get speed(): number {
    const fullHeight = this.rowCount * this.rowHeight;
    const { clientHeight } = this.viewport;
    return Math.max(1, (fullHeight - clientHeight) / (MAX_HEIGHT - clientHeight));
  }

  private async draw(): Promise<void> {
    const { rowHeight } = this;
    const { scrollTop } = this.viewport;
    const offset = scrollTop * this.speed;
    const first = Math.floor(offset / rowHeight);
    const start = Math.max(0, first - SPARE_ROWS);
    const draw = ++this.latestDraw;
    const rows = await this.makeRows(start, first + this.rowsInView + SPARE_ROWS);
    if (draw !== this.latestDraw) return;
    rows.forEach((row, at) => {
      row.style.top = `${(start + at) * rowHeight - offset + scrollTop}px`;
    });
    this.canvas.replaceChildren(...rows);
  }
}
