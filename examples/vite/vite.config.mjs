// In a clone: `npm run build && npx vite examples/vite`.
import qo from 'qo-match/vite';

export default { plugins: [qo({ report: true })] };
