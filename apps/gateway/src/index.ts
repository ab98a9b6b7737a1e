export { describeApi, openGateway, type Gateway, type GatewayExtension } from './gateway';
