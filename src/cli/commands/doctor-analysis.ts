// What isn't needed to start the runner, and so loads while the first run is under way.
export { diagnose } from '../doctor/diagnose';
export { Classifier } from '../doctor/classify/classify-snapshot';
export { asJson } from '../report/doctor/json';
export { moduleStyleOf, suggestionsFor } from '../report/doctor/suggestions';
export { asText } from '../report/doctor/text';
