import { moveClock } from '../sources/in-runner/moved-clock';

moveClock();
