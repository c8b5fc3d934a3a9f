import { outcome } from '@/model';

export function POST() {
  return Response.json(outcome);
}
