// What charts.js draws, and the part of ECharts that it and the quote desk use.

type ChartSeries = { name: string; values: (number | null)[] };

interface ChartKinds {
  bars: { y: string; categories: string[]; series: ChartSeries[] };
  plot: { x: string; y: string; series: { name: string; joined: boolean; points: number[][] }[] };
  shares: { y: string; categories: string[]; series: ChartSeries[] };
  choices: { y: string; categories: string[]; values: number[]; hints: string[]; faint: boolean[]; picked: number };
  heat: {
    x: string;
    y: string;
    unit: string;
    min: number;
    max: number;
    columns: string[];
    rows: string[];
    cells: (number | null)[];
  };
}

type ChartDescription<Kind extends keyof ChartKinds = keyof ChartKinds> = {
  [K in Kind]: { kind: K } & ChartKinds[K];
}[Kind];

type ChartOption = { tooltip?: object; [part: string]: unknown };

interface EChart {
  setOption(option: ChartOption, replace: boolean): void;
  resize(): void;
  containPixel(part: "grid", point: number[]): boolean;
  convertFromPixel(part: "grid", point: number[]): [number, number];
  getZr(): {
    on(event: "click", listener: (event: { offsetX: number; offsetY: number }) => void): void;
    off(event: "click"): void;
  };
}

declare const echarts: {
  init(element: HTMLElement): EChart;
  getInstanceByDom(element: HTMLElement): EChart | undefined;
};
