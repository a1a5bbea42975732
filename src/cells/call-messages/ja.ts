import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  unknownArgument:
    '実行中のアドインが関数の一覧より古く、{place}番目の引数に対応していません。Excel を再起動してください。',
  outOfMemory:
    'この計算に必要なメモリが足りません。範囲を複数の数式に分けるか、「pension-functions eval」コマンドを使ってください。',
  cancelled: '計算が取り消されました。数式を入力し直すと再計算します。',
  workerDied:
    'バックグラウンドの計算が停止しました。メモリ不足の可能性があります。数式を入力し直すか、範囲を複数の数式に分けるか、「pension-functions eval」コマンドを使ってください。',
  needsWorker:
    'この規模の計算にはバックグラウンド処理が必要ですが、開始できませんでした。{reason}または範囲を複数の数式に分けてください。',
  workerForbidden:
    'この Excel または Web サーバーが Web ワーカーを許可していません ({detail})。管理者にご相談ください。',
  workerNotLoaded:
    'functions.js を Web ワーカーとして読み込めません。アドインのサーバーが稼働し、ワーカーを許可していることを確認して、数式を入力し直してください。',
  workerOutdated: 'Excel が読み込んだ後にアドインが更新されました。Excel を再起動してください。',
};
