/** The entry of every worker. Its name says which station it is. */
import { portBus } from '@mathbus/bus';
import type { Station } from '../stations.js';
import { Line } from './line.js';

const STATIONS = {
  algebra: () => import('./algebra.js'),
  logic: () => import('./logic.js'),
  geometry: () => import('./geometry.js'),
  drawing: () => import('./drawing.js'),
  converter: () => import('./converter.js'),
};

const station = self.name as Station;
const { services } = await STATIONS[station]();
const bus = portBus(self, { timeout: Infinity });
for (const [name, handler] of Object.entries(services(new Line(bus)))) {
  void bus.serve(`${station}.${name}`, handler);
}
