import { otherIds } from './other-ids';
import { reactIds } from './react-ids';
import { reactLibraryIds } from './react-library-ids';
import type { IdShape } from './id-shape';
import { vueIds } from './vue-ids';

/** Of two rows that match at one position the earlier wins, so the general ones come last. */
export const idShapes = (): IdShape[] => [
  ...reactLibraryIds(),
  ...vueIds(),
  ...otherIds(),
  ...reactIds(),
];
