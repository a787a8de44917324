import { bookView } from "./views/book.js";
import { customersView } from "./views/customers.js";
import { erpView } from "./views/erp.js";
import { floorView } from "./views/floor.js";
import { importView } from "./views/import.js";
import { letterView } from "./views/letter.js";
import { orderView } from "./views/order.js";
import { partsView } from "./views/parts.js";
import { queuesView } from "./views/queues.js";
import { quoteView } from "./views/quote.js";
import { reliabilityView } from "./views/reliability.js";
import { settingsView } from "./views/settings.js";
import { worthView } from "./views/worth.js";

/**
 * The view at each address `#name` or `#name/argument`; the first is the default. A view has a `tab` of its own, with
 * the path of a 24 by 24 icon, or stands `under` the tab of another.
 * @type {[ViewEntry, ...ViewEntry[]]}
 */
export const VIEWS = [
  { name: "quote", open: quoteView, tab: "Quote", icon: "M4 6h16v14H4zM4 10h16M8 3v4M16 3v4M9 15l2 2 4-4" },
  { name: "floor", open: floorView, tab: "Floor", icon: "M3 20V10l6 3v-3l6 3V4h6v16z" },
  { name: "queues", open: queuesView, under: "floor" },
  { name: "book", open: bookView, tab: "Book", icon: "M5 4h14v16H5zM9 9h6M9 13h6" },
  { name: "order", open: orderView, under: "book" },
  { name: "letter", open: letterView, under: "book" },
  { name: "import", open: importView, under: "book" },
  { name: "parts", open: partsView, tab: "Lists", icon: "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1" },
  { name: "customers", open: customersView, under: "parts" },
  { name: "record", open: reliabilityView, tab: "On time", icon: "M4 4v16h16M8 15l4-5 3 3 5-7" },
  { name: "worth", open: worthView, tab: "Worth", icon: "M12 4v16M7 20h10M5 7h14M5 7l-3 7h6zM19 7l-3 7h6z" },
  {
    name: "settings",
    open: settingsView,
    tab: "Settings",
    icon: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM12 9a3 3 0 100 6 3 3 0 000-6",
  },
  { name: "erp", open: erpView, under: "settings" },
];
