export { openGateway, type Gateway, type GatewayExtension } from './gateway';
