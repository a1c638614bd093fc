// A bundler replaces these expressions without defining `process`.
declare const process: { env: { NODE_ENV?: string; __NEXT_ROUTER_BASEPATH?: string } };
