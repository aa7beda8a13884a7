import type { Section } from './pages.ts';

/** The legal texts are those of the versions that are built in. */
export async function licence(read: (file: string) => Promise<string>): Promise<Section[]> {
  const terms = async (name: string, folder: string): Promise<Section['terms']> => ({
    name,
    text: await read(`${folder}/LICENSE`),
  });
  return [
    {
      en: [
        'Payam',
        'Payam is free software. You may use, change and share it under the MIT License. It comes with no warranty.',
      ],
      fa: [
        'پیام',
        'پیام نرم‌افزاری آزاد است. می‌توانید با مجوز MIT آن را به کار ببرید، تغییر دهید و منتشر کنید. هیچ ضمانتی همراه آن نیست.',
      ],
      ar: ['پيام', 'پيام برنامج حر. يمكنك استخدامه وتعديله ونشره بموجب رخصة MIT، وهو مقدَّم بلا أي ضمان.'],
      terms: await terms('MIT License', '../..'),
    },
    {
      id: 'source',
      en: [
        'Source code',
        'Whoever runs this server can tell you where to get its source code. When they give Payam that address, the “Source code” link on the start page leads there.',
      ],
      fa: [
        'کد منبع',
        'گردانندهٔ این سرور می‌تواند بگوید کد منبع آن را از کجا بگیرید. اگر آن آدرس را به پیام بدهد، لینک «کد منبع» در صفحهٔ آغاز به همان‌جا می‌رود.',
      ],
      ar: [
        'الشيفرة المصدرية',
        'يستطيع من يدير هذا الخادم أن يدلّك على شيفرته المصدرية. وإذا أدخل ذلك العنوان في پيام قاد إليه رابط «الشيفرة المصدرية» في صفحة البداية.',
      ],
    },
    {
      en: [
        'Typeface',
        'The text is set in Vazirmatn, by the Vazirmatn Project Authors, under the SIL Open Font License (OFL).',
      ],
      fa: [
        'قلم',
        'نوشته‌ها با قلم وزیرمتن (Vazirmatn) است، کار پدیدآورندگان پروژهٔ وزیرمتن، با مجوز قلم آزاد OFL.',
      ],
      ar: ['الخط', 'النصوص مكتوبة بخط Vazirmatn، من عمل مؤلفي مشروعه، بموجب رخصة الخطوط المفتوحة OFL.'],
      terms: await terms('SIL Open Font License 1.1', 'node_modules/@fontsource-variable/vazirmatn'),
    },
    {
      en: [
        'Emoji names',
        'The names and search words of emoji come from Unicode CLDR, under the Unicode License.',
      ],
      fa: ['نام ایموجی‌ها', 'نام‌ها و کلیدواژه‌های ایموجی‌ها از داده‌های Unicode CLDR و با مجوز یونیکد است.'],
      ar: [
        'أسماء الرموز التعبيرية',
        'أسماء الرموز التعبيرية وكلمات البحث عنها من بيانات Unicode CLDR، بموجب رخصة يونيكود.',
      ],
      terms: await terms('Unicode License v3', 'node_modules/cldr-annotations-full'),
    },
    {
      en: ['Icons', 'The icons are from Lucide, under the ISC License.'],
      fa: ['نمادها', 'نمادها از مجموعهٔ Lucide و با مجوز ISC هستند.'],
      ar: ['الأيقونات', 'الأيقونات من مجموعة Lucide، بموجب رخصة ISC.'],
      terms: await terms('ISC License', 'node_modules/lucide-solid'),
    },
  ];
}
