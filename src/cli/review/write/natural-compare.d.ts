declare module 'natural-compare' {
  export default function naturalCompare(a: string, b: string): number;
}
