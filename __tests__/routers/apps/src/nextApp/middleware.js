import { NextResponse } from 'next/server';

export const config = { matcher: '/foreign' };
export const middleware = (request) => NextResponse.redirect(new URL('/en/foreign', request.url));
