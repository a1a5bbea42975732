import type { CurveMeasure } from '../../core/risk/curves';
import type { FundMeasure } from '../../core/risk/simulation';
import { keyword } from '../vocabulary';

export const fundMeasure = keyword<FundMeasure>('fund measure', {
  'closing fund': ['期末積立金', 'fund', '積立金'],
  'funded ratio': ['積立比率'],
  contributions: ['掛金'],
  unfunded: ['未積立債務'],
  'closing reserve': ['期末責任準備金'],
  'contribution rate': ['掛金率'],
  'pv contributions': ['掛金の現価'],
  'extra contribution': ['特例掛金'],
  benefits: ['給付額'],
  'fund return': ['運用利回り'],
});

export const curveMeasure = keyword<CurveMeasure>('curve measure', {
  'spot rate': ['スポットレート'],
  price: ['価格'],
  'discount factor': ['割引係数'],
});
