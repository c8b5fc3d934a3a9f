'use client';

import { useEffect, useState } from 'react';
import { outcome } from '@/model';

export default function Home() {
  const [text, setText] = useState<string>();
  useEffect(() => setText(JSON.stringify(outcome)), []);
  return text && <output>{text}</output>;
}
