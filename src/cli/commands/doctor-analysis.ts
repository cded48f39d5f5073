// What isn't needed to start the runner, and so loads while the first run is under way.
export { Classifier } from '../doctor/classify/classify-snapshot';
export { diagnose } from '../doctor/diagnose';
export { vary, withVaried } from '../doctor/vary';
export { asJson } from '../report/doctor/json';
export { reportOf } from '../report/doctor/report';
export { asText } from '../report/doctor/text';
