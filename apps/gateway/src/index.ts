export { openGateway, type Gateway } from './gateway';
