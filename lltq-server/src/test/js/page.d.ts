// The types that the page's scripts name in their comments. Those of the routes are generated from openapi.json.
import type { components, paths } from "openapi";

/** An answer with every field present. openapi.json marks few as required, since requests share its schemas. */
type Whole<T> = T extends (infer Item)[] ? Whole<Item>[] : T extends object ? { [K in keyof T]-?: Whole<T[K]> } : T;

type Operation<M extends Method, R extends string> = paths[`/api/${R}` & keyof paths][Lowercase<M>];
type Json<T> = T extends { content: { "application/json": infer Document } } ? Document : never;

declare global {
  type Schema = { [Name in keyof components["schemas"]]: Whole<components["schemas"][Name]> };
  type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  type Route<M extends Method> = {
    [P in keyof paths]: P extends `/api/${infer R}` ? (paths[P][Lowercase<M>] extends object ? R : never) : never;
  }[keyof paths];
  type Reply<M extends Method, R extends string> =
    Operation<M, R> extends { responses: { 200: infer Ok } } ? Whole<Json<Ok>> : never;
  /** In a query, null and "" stand for a parameter that is left out. */
  type Query<M extends Method, R extends string> =
    Operation<M, R> extends { parameters: { query?: infer Q } }
      ? { [K in keyof NonNullable<Q>]: NonNullable<Q>[K] | "" | null }
      : never;
  type RequestBody<M extends Method, R extends string> =
    Operation<M, R> extends { requestBody?: infer B }
      ? NonNullable<B> extends { content: { "application/octet-stream": unknown } }
        ? File | Json<NonNullable<B>>
        : Json<NonNullable<B>>
      : never;
  type Sent<M extends Method, R extends string> = {
    id?: string | number;
    query?: Query<M, R>;
    body?: RequestBody<M, R>;
  };

  type Desk = Reply<"GET", "desk">;
  type Shop = Desk & Schema["State"];
  /** An exception has only one of its three amounts. */
  type Exception = components["schemas"]["Exception"];

  /** The keys of a connection file that the page reads. It sends any others back as they came. */
  type Connection = {
    kind?: string;
    url?: string;
    folder?: string;
    database?: string;
    user?: string;
    company?: string;
    version?: unknown;
    writePromises?: boolean;
    products?: Record<string, { operations: ProductStep[] }>;
  };
  type ProductStep = { workCentre?: string; setup?: number; hoursPerPiece?: number };
  type Erp = Omit<Schema["Erp"], "connection"> & { connection: Connection | null };

  interface View {
    draw(): Content;
    /** Runs when the book has changed, and when a view that was left with typing in it comes back. */
    refresh?(shop: Shop): Promise<unknown>;
    hasTyping?(): boolean;
    /** Whether `refresh` also runs after each pass over the ERP, and after a backup. */
    followsStatus?: boolean;
  }
  type OpenView = (shop: Shop, argument: string) => Promise<View>;
  type ViewEntry = { name: string; open: OpenView; tab?: string; icon?: string; under?: string };

  /** Whatever lit-html can draw: text, a template, nothing, or an array of these. */
  type Content = unknown;
  /** What `condition && item` gives where there is no item. */
  type Absent = false | null | undefined | "" | 0;
  type Choice = [value: string, label: string];
  type Figure = [name: string, ...value: Content[]];
  type Sorting = { id: string; order: "ascending" | "descending" | false; sort(): void };
  type Column<Row> = [title: string, cell: (row: Row, at: number) => Content, className?: string, sorting?: Sorting];
  /** The state of a form, with the number of edits since it was last saved. */
  type Draft = { edits: number };
  /** A name that is being typed, the records that resemble it, and the record that has it. */
  type Suggested<Listed> = { text: string; found: Listed[]; match?: Listed };
  type Fired<Target> = Event & { target: Target };
}
