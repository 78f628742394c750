export { CountEmpties, type CountEmptiesOptions, countEmpties, type EmptyCounts } from './count-empties';
