export { createBus } from './local.js';
export { portBus, type Port } from './port.js';
export type { Bus, BusOptions, Handler, Message, RequestOptions, Service } from './types.js';
