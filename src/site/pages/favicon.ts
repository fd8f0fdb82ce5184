import logo from '../logo.svg?raw';

export function GET(): Response {
  return new Response(logo, { headers: { 'Content-Type': 'image/svg+xml' } });
}
