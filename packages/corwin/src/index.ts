export { MessageBus } from './message-bus.js';
