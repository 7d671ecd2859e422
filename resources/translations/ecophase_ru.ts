<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru">
<context>
    <name>Presets</name>
    <message>
        <source>1 for type II, 2 for type III</source>
        <translation>1 — тип II, 2 — тип III</translation>
    </message>
    <message>
        <source>1. A cobweb</source>
        <translation>1. Лестница Ламерея</translation>
    </message>
    <message>
        <source>1. Crowding steadies it</source>
        <translation>1. Теснота стабилизирует</translation>
    </message>
    <message>
        <source>1. Cycles kept alive</source>
        <translation>1. Поддерживаемые циклы</translation>
    </message>
    <message>
        <source>1. Endless cycles</source>
        <translation>1. Бесконечные циклы</translation>
    </message>
    <message>
        <source>1. Ever wider</source>
        <translation>1. Всё шире</translation>
    </message>
    <message>
        <source>1. Fit it by hand</source>
        <translation>1. Подгоните вручную</translation>
    </message>
    <message>
        <source>1. If the two were alike</source>
        <translation>1. Если бы виды были одинаковы</translation>
    </message>
    <message>
        <source>1. One spraying</source>
        <translation>1. Одна обработка</translation>
    </message>
    <message>
        <source>1. Swings that do not fade</source>
        <translation>1. Незатухающие колебания</translation>
    </message>
    <message>
        <source>1. The means</source>
        <translation>1. Средние</translation>
    </message>
    <message>
        <source>1. The same rules, other luck</source>
        <translation>1. Те же правила, другой случай</translation>
    </message>
    <message>
        <source>2. A ring of dots</source>
        <translation>2. Кольцо из точек</translation>
    </message>
    <message>
        <source>2. A small habitat</source>
        <translation>2. Малое местообитание</translation>
    </message>
    <message>
        <source>2. Boom and bust</source>
        <translation>2. Взлёты и спады</translation>
    </message>
    <message>
        <source>2. Fishing for both</source>
        <translation>2. Ловим оба вида</translation>
    </message>
    <message>
        <source>2. Outside the circle</source>
        <translation>2. Вне окружности</translation>
    </message>
    <message>
        <source>2. Predators added once</source>
        <translation>2. Хищники добавлены один раз</translation>
    </message>
    <message>
        <source>2. Prey compete</source>
        <translation>2. Жертвы конкурируют</translation>
    </message>
    <message>
        <source>2. Spraying again and again</source>
        <translation>2. Обработка за обработкой</translation>
    </message>
    <message>
        <source>2. The best fit</source>
        <translation>2. Наилучшая подгонка</translation>
    </message>
    <message>
        <source>2. Where they spend their time</source>
        <translation>2. Где они проводят время</translation>
    </message>
    <message>
        <source>2. Who wins?</source>
        <translation>2. Кто победит?</translation>
    </message>
    <message>
        <source>3. Enrichment again</source>
        <translation>3. Снова обогащение</translation>
    </message>
    <message>
        <source>3. Errors in proportion</source>
        <translation>3. Относительные ошибки</translation>
    </message>
    <message>
        <source>3. Predators get full</source>
        <translation>3. Хищники насыщаются</translation>
    </message>
    <message>
        <source>3. The boats stay in port</source>
        <translation>3. Лодки остаются в порту</translation>
    </message>
    <message>
        <source>3. Two close starts</source>
        <translation>3. Два близких начала</translation>
    </message>
    <message>
        <source>3. Your turn</source>
        <translation>3. Ваш ход</translation>
    </message>
    <message>
        <source>4. A map of periods</source>
        <translation>4. Карта периодов</translation>
    </message>
    <message>
        <source>4. Every r at once</source>
        <translation>4. Все r сразу</translation>
    </message>
    <message>
        <source>4. How long is the cycle?</source>
        <translation>4. Какова длина цикла?</translation>
    </message>
    <message>
        <source>4. The paradox of enrichment</source>
        <translation>4. Парадокс обогащения</translation>
    </message>
    <message>
        <source>5. All habitats at once</source>
        <translation>5. Все среды сразу</translation>
    </message>
    <message>
        <source>6. A refuge</source>
        <translation>6. Убежище</translation>
    </message>
    <message>
        <source>A cycle from both delays</source>
        <translation>Цикл из-за обоих запаздываний</translation>
    </message>
    <message>
        <source>A cycle from gestation</source>
        <translation>Цикл из-за вынашивания</translation>
    </message>
    <message>
        <source>A damped oscillation</source>
        <translation>Затухающие колебания</translation>
    </message>
    <message>
        <source>A fixed point attracts only if its multipliers lie inside the unit circle. Lower R toward 1: how close do they come?</source>
        <translation>Неподвижная точка притягивает, только если её мультипликаторы лежат внутри единичной окружности. Уменьшайте R до 1: насколько близко они подходят?</translation>
    </message>
    <message>
        <source>A limit cycle</source>
        <translation>Предельный цикл</translation>
    </message>
    <message>
        <source>A pair of characteristic roots crosses the imaginary axis at tau = π/2.</source>
        <translation>При tau = π/2 пара корней характеристического уравнения пересекает мнимую ось.</translation>
    </message>
    <message>
        <source>A periodic word</source>
        <translation>Периодическое слово</translation>
    </message>
    <message>
        <source>A pesticide that backfires</source>
        <translation>Пестицид с обратным эффектом</translation>
    </message>
    <message>
        <source>A saddle</source>
        <translation>Седло</translation>
    </message>
    <message>
        <source>A short year</source>
        <translation>Короткий год</translation>
    </message>
    <message>
        <source>A sigmoid response</source>
        <translation>S-образная трофическая функция</translation>
    </message>
    <message>
        <source>A simple cycle</source>
        <translation>Простой цикл</translation>
    </message>
    <message>
        <source>A stable cycle</source>
        <translation>Устойчивый цикл</translation>
    </message>
    <message>
        <source>A stable focus</source>
        <translation>Устойчивый фокус</translation>
    </message>
    <message>
        <source>A three-species food chain</source>
        <translation>Пищевая цепь из трёх видов</translation>
    </message>
    <message>
        <source>Above (a + mu1)/2 the predators die out, and the prey settle at E, higher than they could by all staying.</source>
        <translation>Выше (a + mu1)/2 хищники вымирают, а численность жертв устанавливается в E — выше, чем если бы оставались все.</translation>
    </message>
    <message>
        <source>Above K = d/c the prey stay at d/c, and all further enrichment goes to the predators.</source>
        <translation>При K больше d/c численность жертв остаётся равной d/c, и всё дальнейшее обогащение достаётся хищникам.</translation>
    </message>
    <message>
        <source>Above the plane n = 0 the species interact; below it the predators are leaving or gone. Drag to turn the view.</source>
        <translation>Над плоскостью n = 0 виды взаимодействуют; под ней хищники уходят или уже ушли. Поворачивайте вид мышью.</translation>
    </message>
    <message>
        <source>Above the ray the predators start to migrate. From K1 they all leave; from K2 the prey recover in time, and interaction resumes.</source>
        <translation>Выше луча хищники начинают мигрировать. Из K1 они уходят все; из K2 жертвы успевают восстановиться, и взаимодействие возобновляется.</translation>
    </message>
    <message>
        <source>Add a top predator and the cycle turns into chaos. Drag to turn the view.</source>
        <translation>Добавьте высшего хищника, и цикл сменится хаосом. Поворачивайте вид мышью.</translation>
    </message>
    <message>
        <source>Against fear, with extra food</source>
        <translation>Влияние страха, с дополнительным кормом</translation>
    </message>
    <message>
        <source>Against fear, without extra food</source>
        <translation>Влияние страха, без дополнительного корма</translation>
    </message>
    <message>
        <source>Against the refuge, with fear</source>
        <translation>Влияние убежища, со страхом</translation>
    </message>
    <message>
        <source>Against the refuge, without extra food</source>
        <translation>Влияние убежища, без дополнительного корма</translation>
    </message>
    <message>
        <source>Against the refuge, without fear</source>
        <translation>Влияние убежища, без страха</translation>
    </message>
    <message>
        <source>Against the threshold</source>
        <translation>Влияние порога</translation>
    </message>
    <message>
        <source>Allee threshold</source>
        <translation>порог Олли</translation>
    </message>
    <message>
        <source>Alone, the prey go from x₀ to 3.5 just as n reaches 0 if c solves ψ(c) = n₀c. That is the first crossing in (a), and the last in (b), the paper’s own case. The others lie between the poles, where no orbit passes.</source>
        <translation>Без хищников жертвы проходят от x₀ до 3.5 как раз к моменту, когда n достигает 0, если c — корень уравнения ψ(c) = n₀c. Это первое пересечение на (a) и последнее на (b), в случае из статьи. Остальные лежат между полюсами, где траектории не проходят.</translation>
    </message>
    <message>
        <source>As computed, the interaction ends at M1 = (3.72, 3.71), and the predators return at M4, with x = 3.512. The paper prints (3.71, 3.70) and 3.50.</source>
        <translation>По расчёту взаимодействие кончается в M1 = (3.72, 3.71), а хищники возвращаются в M4, при x = 3.512. В статье приведены (3.71, 3.70) и 3.50.</translation>
    </message>
    <message>
        <source>At m = 1 − d/(b√k) = 0.625 so many prey hide that the predators starve, and the prey fill the habitat.</source>
        <translation>При m = 1 − d/(b√k) = 0.625 прячется столько жертв, что хищники гибнут от голода, а жертвы заполняют среду.</translation>
    </message>
    <message>
        <source>At t = 20 the fishing stops, as it nearly did in the Adriatic in the First World War. Why did the share of sharks in the catch go up?</source>
        <translation>При t = 20 лов прекращается, как это почти случилось на Адриатике в Первую мировую войну. Почему доля акул в уловах выросла?</translation>
    </message>
    <message>
        <source>At λ = m/(a k) the oval through M* meets the leaving line at Mmin. An interaction that ends on the arc between them, in K1, ends in full migration.</source>
        <translation>При λ = m/(a k) овал, проходящий через M*, пересекает линию ухода в Mmin. Если взаимодействие кончается на дуге между ними, в K1, то следует полная миграция.</translation>
    </message>
    <message>
        <source>At λ = m/(a k), predators that arrive to the right of the ray alternate for ever between interaction and migration, on a closed orbit (section 7).</source>
        <translation>При λ = m/(a k) хищники, пришедшие правее луча, бесконечно чередуют взаимодействие и миграцию на замкнутой траектории (раздел 7).</translation>
    </message>
    <message>
        <source>At τ₁ = 40.3 the equilibrium is still stable, yet the history (5, 2.5) settles on a wide cycle, with prey from 0.943 to 3.448. The Hopf point in τ₁ is subcritical: the cycle is there before it.</source>
        <translation>При τ₁ = 40.3 положение равновесия ещё устойчиво, но решение с предысторией (5, 2.5) выходит на широкий цикл, где численность жертв меняется от 0.943 до 3.448. Бифуркация Андронова–Хопфа по τ₁ субкритическая: цикл существует ещё до неё.</translation>
    </message>
    <message>
        <source>Attractiveness</source>
        <translation>Привлекательность</translation>
    </message>
    <message>
        <source>Attractor B</source>
        <translation>Аттрактор B</translation>
    </message>
    <message>
        <source>Attractor E</source>
        <translation>Аттрактор E</translation>
    </message>
    <message>
        <source>Attractor F</source>
        <translation>Аттрактор F</translation>
    </message>
    <message>
        <source>Backward from M, the orbit r(M) winds out round F, crosses l, and leaves through D1. Forward it stays in D3 and spirals into F, as does every orbit that enters D3 just above M.</source>
        <translation>В обратном времени траектория r(M) раскручивается из M вокруг F, пересекает l и уходит через D1. В прямом времени она остаётся в D3 и по спирали идёт к F, как и всякая траектория, входящая в D3 чуть выше M.</translation>
    </message>
    <message>
        <source>Before and past it, in τ₁</source>
        <translation>До и после неё, по τ₁</translation>
    </message>
    <message>
        <source>Before and past it, in τ₁ with τ₂ = 2.5</source>
        <translation>До и после неё, по τ₁ при τ₂ = 2.5</translation>
    </message>
    <message>
        <source>Before and past it, in τ₂</source>
        <translation>До и после неё, по τ₂</translation>
    </message>
    <message>
        <source>Before and past it, in τ₂ with τ₁ = 5.5</source>
        <translation>До и после неё, по τ₂ при τ₁ = 5.5</translation>
    </message>
    <message>
        <source>Below the separatrix both die out. Raise d until the two inner equilibria collide; make it negative and each can live alone.</source>
        <translation>Ниже сепаратрисы оба вида вымирают. Увеличивайте d, пока два внутренних положения равновесия не столкнутся; при отрицательном d каждый вид может жить один.</translation>
    </message>
    <message>
        <source>Beyond the smooth plane</source>
        <translation>За пределами гладкой плоскости</translation>
    </message>
    <message>
        <source>Bistability</source>
        <translation>Бистабильность</translation>
    </message>
    <message>
        <source>Both compete strongly. The stable manifold of the saddle parts the starts that each species wins.</source>
        <translation>Конкуренция сильна с обеих сторон. Устойчивое многообразие седла разделяет начальные точки, из которых побеждает тот или другой вид.</translation>
    </message>
    <message>
        <source>Both species herd, and small herds of prey fail. Find the edge of survival.</source>
        <translation>Оба вида живут стадами, а малые стада жертв гибнут. Найдите границу выживания.</translation>
    </message>
    <message>
        <source>Both species live in herds, so they meet only along the rims, and small herds of prey fail. Some starts settle where the nullclines cross; others die out. Raise the threshold r until the crossings merge.</source>
        <translation>Оба вида живут стадами и встречаются только на их краях, а малые стада жертв гибнут. Одни траектории приходят к пересечению нуль-изоклин, другие ведут к вымиранию. Поднимайте порог r, пока точки пересечения не сольются.</translation>
    </message>
    <message>
        <source>Capacity and death rate</source>
        <translation>Ёмкость среды и смертность</translation>
    </message>
    <message>
        <source>Click anywhere in the map to set both coefficients.</source>
        <translation>Щёлкните в любом месте карты, чтобы задать оба коэффициента.</translation>
    </message>
    <message>
        <source>Closed orbits</source>
        <translation>Замкнутые траектории</translation>
    </message>
    <message>
        <source>Coexistence</source>
        <translation>Сосуществование</translation>
    </message>
    <message>
        <source>Coexistence vanishes at r = 0.0845246. With d = 0.21 there is no Hopf point.</source>
        <translation>Сосуществование исчезает при r = 0.0845246. При d = 0.21 точки Андронова–Хопфа нет.</translation>
    </message>
    <message>
        <source>Collapse at a fold</source>
        <translation>Крах в точке седло-узла</translation>
    </message>
    <message>
        <source>Competition</source>
        <translation>Конкуренция</translation>
    </message>
    <message>
        <source>Could there be a cycle?</source>
        <translation>Возможен ли цикл?</translation>
    </message>
    <message>
        <source>Crowding damps the cycles. Lower K until the predators starve.</source>
        <translation>Теснота гасит циклы. Уменьшайте K, пока хищники не погибнут от голода.</translation>
    </message>
    <message>
        <source>Crowding is felt too late. For r·tau below 1/e there is no overshoot; above π/2 the swings never die.</source>
        <translation>Теснота сказывается слишком поздно. При r·tau меньше 1/e численность не проскакивает равновесие; выше π/2 колебания не затухают.</translation>
    </message>
    <message>
        <source>Crowding tilts the prey nullcline. Sketch the orbit (S) before you reveal it (V): where do the cycles go? How much crowding can the predators bear?</source>
        <translation>Теснота наклоняет нуль-изоклину жертв. Нарисуйте траекторию (S), прежде чем открыть ответ (V): куда деваются циклы? Какую тесноту выдержат хищники?</translation>
    </message>
    <message>
        <source>Cycles sustained by noise</source>
        <translation>Циклы, поддерживаемые шумом</translation>
    </message>
    <message>
        <source>Damped cycles</source>
        <translation>Затухающие циклы</translation>
    </message>
    <message>
        <source>Data and experiments</source>
        <translation>Данные и эксперименты</translation>
    </message>
    <message>
        <source>Delayed logistic growth</source>
        <translation>Логистический рост с запаздыванием</translation>
    </message>
    <message>
        <source>Didinium</source>
        <translation>Дидинии</translation>
    </message>
    <message>
        <source>Didinium eats every Paramecium and starves, unless a few of each keep arriving.</source>
        <translation>Дидинии съедают всех парамеций и гибнут от голода, если понемногу не подселять тех и других.</translation>
    </message>
    <message>
        <source>Drag the start to a wider or a narrower orbit. The period changes; do the means? Compare them with the equilibrium.</source>
        <translation>Перетащите начальную точку на более широкую или более узкую траекторию. Период меняется; а средние? Сравните их с положением равновесия.</translation>
    </message>
    <message>
        <source>Each catch takes time, so the prey nullcline becomes a hump. On which side of its top is the equilibrium? Does handling time calm the system or stir it?</source>
        <translation>На каждую добычу уходит время, поэтому нуль-изоклина жертв становится горбом. По какую сторону от его вершины лежит равновесие? Время обработки успокаивает систему или раскачивает?</translation>
    </message>
    <message>
        <source>Each colour is what the populations do in the long run. Click on a narrow tongue, and count the dots.</source>
        <translation>Каждый цвет — установившееся поведение популяций. Щёлкните по узкому языку и сосчитайте точки.</translation>
    </message>
    <message>
        <source>Each crossing of the section gives the next. The cycle is where the graph meets the diagonal.</source>
        <translation>Каждое пересечение сечения определяет следующее. Циклу отвечает точка, где график пересекает диагональ.</translation>
    </message>
    <message>
        <source>Each dot is one generation. The start lies close to the fixed point, yet the swings grow until the hosts crash. Can any setting of the sliders stop that?</source>
        <translation>Каждая точка — одно поколение. Начальная точка близка к неподвижной, но колебания растут, пока численность хозяев не рухнет. Можно ли помешать этому ползунками?</translation>
    </message>
    <message>
        <source>Each species limits itself more than it limits the other, so both persist. Raise a12 past 1 and watch the equilibrium leave the quadrant.</source>
        <translation>Каждый вид ограничивает себя сильнее, чем другого, поэтому выживают оба. Поднимите a12 выше 1 и проследите, как положение равновесия покидает квадрант.</translation>
    </message>
    <message>
        <source>Each start with n = 0 is coloured by the first regimes that it passes through. Click anywhere, and read its word in the time series.</source>
        <translation>Каждая начальная точка с n = 0 окрашена по первым режимам, через которые проходит траектория. Щёлкните в любом месте и прочтите её слово на временных рядах.</translation>
    </message>
    <message>
        <source>Each turn adds to n, so predators that arrive on the ray never leave again (section 7, lemma 9).</source>
        <translation>Каждый оборот увеличивает n, поэтому хищники, пришедшие на луче, больше не уходят (раздел 7, лемма 9).</translation>
    </message>
    <message>
        <source>Each turn leaves n as it was: m x + a λ y − a m n is constant (section 7).</source>
        <translation>После каждого оборота n остаётся прежним: величина m x + a λ y − a m n постоянна (раздел 7).</translation>
    </message>
    <message>
        <source>Each turn takes from n, so even a large reserve runs out and migration begins.</source>
        <translation>Каждый оборот уменьшает n, поэтому даже большой запас иссякает, и начинается миграция.</translation>
    </message>
    <message>
        <source>Enemies</source>
        <translation>Враги</translation>
    </message>
    <message>
        <source>Enrich the habitat: raise K past 4 and the equilibrium gives way to a cycle.</source>
        <translation>Обогатите среду: поднимите K выше 4, и равновесие сменится циклом.</translation>
    </message>
    <message>
        <source>Every orbit is closed. Drag a start outward and watch the period grow.</source>
        <translation>Все траектории замкнуты. Оттащите начальную точку наружу и посмотрите, как растёт период.</translation>
    </message>
    <message>
        <source>Every third unit of time, half of both species die. The pest’s mean ends far above the 1 that it had unsprayed. Is there a share s that helps?</source>
        <translation>Каждые три единицы времени гибнет половина обоих видов. Средняя численность вредителя оказывается намного выше 1, какой она была без обработок. Есть ли доля s, которая помогает?</translation>
    </message>
    <message>
        <source>Extinction</source>
        <translation>Вымирание</translation>
    </message>
    <message>
        <source>Extinction in finite time</source>
        <translation>Вымирание за конечное время</translation>
    </message>
    <message>
        <source>F takes a start z below the ray to where the interaction ends. Of two starts on one oval σ, the later one gathers less n, and so ends earlier on the oval (lemmas 5 and 6).</source>
        <translation>F переводит начальную точку z под лучом в точку, где завершается взаимодействие. Из двух точек на одном овале σ более поздняя накапливает меньше n, и потому взаимодействие завершается раньше по ходу овала (леммы 5 и 6).</translation>
    </message>
    <message>
        <source>Fear and gestation act late. Raise tau2 past 27 and the populations oscillate.</source>
        <translation>Страх и вынашивание действуют с запаздыванием. Поднимите tau2 выше 27, и популяции начнут колебаться.</translation>
    </message>
    <message>
        <source>Fear, refuge and two delays</source>
        <translation>Страх, убежище и два запаздывания</translation>
    </message>
    <message>
        <source>Figure 10. Fear lowers the equilibrium.</source>
        <translation>Рисунок 10. Страх снижает равновесные численности.</translation>
    </message>
    <message>
        <source>Figure 10. With A = 0 there are fewer predators to fear, and more prey.</source>
        <translation>Рисунок 10. При A = 0 хищников, которых надо бояться, меньше, а жертв больше.</translation>
    </message>
    <message>
        <source>Figure 11. With k = 0 both are more numerous, at (7.781, 20.118).</source>
        <translation>Рисунок 11. При k = 0 оба вида многочисленнее: (7.781, 20.118).</translation>
    </message>
    <message>
        <source>Figure 12. The equilibrium against m for k = 0.</source>
        <translation>Рисунок 12. Положение равновесия в зависимости от m при k = 0.</translation>
    </message>
    <message>
        <source>Figure 12. The equilibrium against m for k = 0.2.</source>
        <translation>Рисунок 12. Положение равновесия в зависимости от m при k = 0.2.</translation>
    </message>
    <message>
        <source>Figure 13. With A = 0 a nearly complete refuge starves the predators, and more fear leaves fewer of them.</source>
        <translation>Рисунок 13. При A = 0 почти полное убежище обрекает хищников на голод, и чем сильнее страх, тем их меньше.</translation>
    </message>
    <message>
        <source>Figure 17. Past the Hopf point the prey swing ever wider. The threshold computed here is 27.03427. The paper prints 17.6726, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>Рисунок 17. За точкой Андронова–Хопфа размах колебаний жертв растёт. Вычисленный здесь порог равен 27.03427. В статье приведено 17.6726: столько получается, если при линеаризации потерять один множитель; что так и произошло — наше предположение.</translation>
    </message>
    <message>
        <source>Figure 18. The same Hopf point, and the predators’ lowest and highest numbers on the cycle.</source>
        <translation>Рисунок 18. Та же точка Андронова–Хопфа, а также наименьшая и наибольшая численность хищников на цикле.</translation>
    </message>
    <message>
        <source>Figure 21. Past the Hopf point the prey swing ever wider. The threshold computed here is 40.40387. The paper prints 23.8002, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>Рисунок 21. За точкой Андронова–Хопфа размах колебаний жертв растёт. Вычисленный здесь порог равен 40.40387. В статье приведено 23.8002: столько получается, если при линеаризации потерять один множитель; что так и произошло — наше предположение.</translation>
    </message>
    <message>
        <source>Figure 22. The same Hopf point, and the predators’ lowest and highest numbers on the cycle.</source>
        <translation>Рисунок 22. Та же точка Андронова–Хопфа, а также наименьшая и наибольшая численность хищников на цикле.</translation>
    </message>
    <message>
        <source>Figure 25. Past the Hopf point the prey swing ever wider. The threshold computed here is 20.26845. The paper prints 11.8244, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>Рисунок 25. За точкой Андронова–Хопфа размах колебаний жертв растёт. Вычисленный здесь порог равен 20.26845. В статье приведено 11.8244: столько получается, если при линеаризации потерять один множитель; что так и произошло — наше предположение.</translation>
    </message>
    <message>
        <source>Figure 26. The same Hopf point, and the predators’ lowest and highest numbers on the cycle.</source>
        <translation>Рисунок 26. Та же точка Андронова–Хопфа, а также наименьшая и наибольшая численность хищников на цикле.</translation>
    </message>
    <message>
        <source>Figure 29. Past the Hopf point the prey swing ever wider. The threshold computed here is 33.77320. The paper prints 18.8575, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>Рисунок 29. За точкой Андронова–Хопфа размах колебаний жертв растёт. Вычисленный здесь порог равен 33.77320. В статье приведено 18.8575: столько получается, если при линеаризации потерять один множитель; что так и произошло — наше предположение.</translation>
    </message>
    <message>
        <source>Figure 3. Below d₂ = 0.075 the predators can live on the extra food alone, with no prey.</source>
        <translation>Рисунок 3. При d₂ меньше 0.075 хищники могут жить на одном дополнительном корме, без жертв.</translation>
    </message>
    <message>
        <source>Figure 6. With d2 = 0.04 both persist, at (1.663, 0.677).</source>
        <translation>Рисунок 6. При d2 = 0.04 оба вида сохраняются, в точке (1.663, 0.677).</translation>
    </message>
    <message>
        <source>Figure 9. A stable equilibrium at (1.644, 9.569).</source>
        <translation>Рисунок 9. Устойчивое положение равновесия (1.644, 9.569).</translation>
    </message>
    <message>
        <source>Figures 1 and 2. Prey die faster than they are born, so the origin is stable. It gives way at d₁ = 5.5.</source>
        <translation>Рисунки 1 и 2. Жертвы гибнут быстрее, чем рождаются, поэтому начало координат устойчиво. Оно теряет устойчивость при d₁ = 5.5.</translation>
    </message>
    <message>
        <source>Figures 15 and 16. With τ₂ = 5.5 the swings fade, and with 30 they last, as the paper says.</source>
        <translation>Рисунки 15 и 16. При τ₂ = 5.5 колебания затухают, а при 30 сохраняются, как и сказано в статье.</translation>
    </message>
    <message>
        <source>Figures 19 and 20. With τ₁ = 15.5 the swings fade, and with 45 they last, as the paper says.</source>
        <translation>Рисунки 19 и 20. При τ₁ = 15.5 колебания затухают, а при 45 сохраняются, как и сказано в статье.</translation>
    </message>
    <message>
        <source>Figures 23 and 24. With τ₂ = 2.5 the swings fade, and with 25.5 they last, as the paper says.</source>
        <translation>Рисунки 23 и 24. При τ₂ = 2.5 колебания затухают, а при 25.5 сохраняются, как и сказано в статье.</translation>
    </message>
    <message>
        <source>Figures 27 and 28. With τ₁ = 5.5 the swings fade, and with 35.5 they last, as the paper says.</source>
        <translation>Рисунки 27 и 28. При τ₁ = 5.5 колебания затухают, а при 35.5 сохраняются, как и сказано в статье.</translation>
    </message>
    <message>
        <source>Figures 4–5. With d1 = 1.5 the state (2, 0) is stable. Predators invade below d2 = 0.0456522.</source>
        <translation>Рисунки 4–5. При d1 = 1.5 состояние (2, 0) устойчиво. Хищники вселяются при d2 меньше 0.0456522.</translation>
    </message>
    <message>
        <source>Figures 7–8. With k = 0.7 the predators live on extra food at (0, 6.742). The prey return below k = 0.6702505.</source>
        <translation>Рисунки 7–8. При k = 0.7 хищники живут на дополнительном корме в точке (0, 6.742). Жертвы возвращаются при k меньше 0.6702505.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Первые шаги</translation>
    </message>
    <message>
        <source>Fish for both, and the prey gain. Raise the harvest and watch the means.</source>
        <translation>Ловите оба вида, и выиграют жертвы. Увеличьте вылов и следите за средними.</translation>
    </message>
    <message>
        <source>Followed backward, the orbit that touches l at M parts the upper regions in two. From G1 orbits dip into D3 before they reach B; from G2 they never do.</source>
        <translation>Траектория, касающаяся l в точке M, при продолжении назад делит верхние области надвое. Из G1 траектории заходят в D3, прежде чем прийти к B; из G2 — никогда.</translation>
    </message>
    <message>
        <source>Food fish</source>
        <translation>Промысловая рыба</translation>
    </message>
    <message>
        <source>For b m/(k c) between mu1 and (a + mu1)/2, orbits end at B in D2, where some prey keep migrating.</source>
        <translation>Когда b m/(k c) лежит между mu1 и (a + mu1)/2, траектории приходят в точку B области D2, где часть жертв постоянно мигрирует.</translation>
    </message>
    <message>
        <source>For b m/(k c) up to mu1, orbits end at F in D3, where all prey stay.</source>
        <translation>Пока b m/(k c) не превышает mu1, траектории приходят в точку F области D3, где все жертвы остаются.</translation>
    </message>
    <message>
        <source>For c = 0.5 there are two periodic orbits. Predators arrive at x = 2.5226 on the stable one, and at 3.3289 on the unstable one. The paper does not report them.</source>
        <translation>При c = 0.5 есть две периодические траектории. На устойчивой хищники приходят при x = 2.5226, на неустойчивой — при 3.3289. В статье о них не сообщается.</translation>
    </message>
    <message>
        <source>Frightened prey breed less, some of them hide, and the predators have other food too. Here fear and gestation act at once, and the populations settle. Now make gestation slow: raise τ₂ past 27.</source>
        <translation>Напуганные жертвы хуже размножаются, часть их прячется, а у хищников есть и другой корм. Здесь страх и вынашивание действуют мгновенно, и численности устанавливаются. Теперь замедлите вынашивание: поднимите τ₂ выше 27.</translation>
    </message>
    <message>
        <source>From (0.04, 0.01) the prey reach 0 at t = 15.82 and stay there.</source>
        <translation>Из точки (0.04, 0.01) численность жертв достигает 0 при t = 15.82 и остаётся нулевой.</translation>
    </message>
    <message>
        <source>From (0.6, 0.8) and from (0.66, 0.7) the populations settle on the same focus.</source>
        <translation>Из точек (0.6, 0.8) и (0.66, 0.7) популяции приходят к одному и тому же фокусу.</translation>
    </message>
    <message>
        <source>From (0.66, 0.7) both populations overshoot once or twice, by less than 0.02, and settle.</source>
        <translation>Из точки (0.66, 0.7) обе численности один-два раза проскакивают равновесие, менее чем на 0.02, и устанавливаются.</translation>
    </message>
    <message>
        <source>From (6.3, 4) the predators return for λ = 3, and all leave for λ = 3.5. As computed, K1 grows with λ; the paper’s lemma 4 states the inclusion the other way.</source>
        <translation>Из точки (6.3, 4) хищники возвращаются при λ = 3 и все уходят при λ = 3.5. По расчёту K1 растёт вместе с λ; в лемме 4 статьи включение записано в обратную сторону.</translation>
    </message>
    <message>
        <source>From (8, 2) the predators never all leave. P2 and P21 alternate ever faster as the orbit grows.</source>
        <translation>Из точки (8, 2) хищники никогда не уходят все. По мере роста траектории P2 и P21 чередуются всё чаще.</translation>
    </message>
    <message>
        <source>Functional responses</source>
        <translation>Трофические функции</translation>
    </message>
    <message>
        <source>Gause saw repeated cycles only when he added a few of each species every third day; the small jumps are those arrivals. Where does the model miss the points? What happens with i = 0?</source>
        <translation>Гаузе наблюдал повторяющиеся циклы, только когда каждый третий день добавлял по нескольку особей каждого вида; малые скачки — это подселения. Где модель расходится с точками? Что будет при i = 0?</translation>
    </message>
    <message>
        <source>Gause’s competition</source>
        <translation>Конкуренция по Гаузе</translation>
    </message>
    <message>
        <source>Gause’s predation</source>
        <translation>Хищничество по Гаузе</translation>
    </message>
    <message>
        <source>Generations and chance</source>
        <translation>Поколения и случайность</translation>
    </message>
    <message>
        <source>Grazers</source>
        <translation>Травоядные</translation>
    </message>
    <message>
        <source>H is constant along every orbit, so orbits follow its contours. No orbit attracts its neighbours: these are not limit cycles.</source>
        <translation>H постоянна вдоль каждой траектории, поэтому траектории идут по её линиям уровня. Ни одна не притягивает соседние: это не предельные циклы.</translation>
    </message>
    <message>
        <source>Hare</source>
        <translation>Зайцы</translation>
    </message>
    <message>
        <source>Hare and lynx</source>
        <translation>Заяц и рысь</translation>
    </message>
    <message>
        <source>Herds and an Allee effect</source>
        <translation>Стада и эффект Олли</translation>
    </message>
    <message>
        <source>Here a few predators arrive on day 3, and nothing after. The equations go on cycling, however few prey are left. In a real tube, what happens at a fraction of one animal?</source>
        <translation>Здесь несколько хищников появляются на третий день, и больше никого. В уравнениях циклы продолжаются, как бы мало ни осталось жертв. А что будет в настоящей пробирке, когда останется доля одной особи?</translation>
    </message>
    <message>
        <source>High mortality, d = 2.3</source>
        <translation>Высокая смертность, d = 2.3</translation>
    </message>
    <message>
        <source>Holling–Tanner</source>
        <translation>Холлинг–Тэннер</translation>
    </message>
    <message>
        <source>Hopf point and fold</source>
        <translation>Точка Андронова–Хопфа и седло-узел</translation>
    </message>
    <message>
        <source>Hopf point in τ₁</source>
        <translation>Точка Андронова–Хопфа по τ₁</translation>
    </message>
    <message>
        <source>Hopf point in τ₁ with τ₂ = 2.5</source>
        <translation>Точка Андронова–Хопфа по τ₁ при τ₂ = 2.5</translation>
    </message>
    <message>
        <source>Hopf point in τ₂</source>
        <translation>Точка Андронова–Хопфа по τ₂</translation>
    </message>
    <message>
        <source>Hopf point in τ₂ with τ₁ = 5.5</source>
        <translation>Точка Андронова–Хопфа по τ₂ при τ₁ = 5.5</translation>
    </message>
    <message>
        <source>Hosts</source>
        <translation>Хозяева</translation>
    </message>
    <message>
        <source>Hosts and parasitoids, once a year. Every swing is wider than the last.</source>
        <translation>Хозяева и паразитоиды, раз в год. Каждое колебание шире предыдущего.</translation>
    </message>
    <message>
        <source>Hosts that compete tame the parasitoids’ swings, up to a point.</source>
        <translation>Конкуренция хозяев до известного предела усмиряет колебания паразитоидов.</translation>
    </message>
    <message>
        <source>How the regimes repeat in the long run, for predators that first arrive at x = 3. Click in the map to see the orbit behind a word.</source>
        <translation>Как в конце концов повторяются режимы, если хищники впервые приходят при x = 3. Щёлкните по карте, чтобы увидеть траекторию, стоящую за словом.</translation>
    </message>
    <message>
        <source>Hungrier predators use up n sooner, so from the same start the interaction ends earlier on the oval (lemma 6). Move λ.</source>
        <translation>Более прожорливые хищники быстрее расходуют n, поэтому из той же начальной точки взаимодействие кончается раньше на овале (лемма 6). Подвигайте λ.</translation>
    </message>
    <message>
        <source>Hybrid migration</source>
        <translation>Гибридная модель миграции</translation>
    </message>
    <message>
        <source>If a large count is as uncertain in per cent as a small one, logarithms should be compared. Which years does the curve now follow better, and which worse?</source>
        <translation>Если у больших и малых численностей одна и та же погрешность в процентах, сравнивать нужно логарифмы. В какие годы кривая теперь ближе к данным, а в какие дальше?</translation>
    </message>
    <message>
        <source>If all prey always leave, both populations fall to 0.</source>
        <translation>Если все жертвы всегда уходят, обе численности падают до 0.</translation>
    </message>
    <message>
        <source>If all prey always stay, this is the classical model with logistic prey, with the equilibria F and H.</source>
        <translation>Если все жертвы всегда остаются, это классическая модель с логистическим ростом жертв и положениями равновесия F и H.</translation>
    </message>
    <message>
        <source>In a richer habitat the dots fill a closed curve and never quite repeat. Roughly how many generations does one turn take?</source>
        <translation>В более богатой среде точки заполняют замкнутую кривую и никогда в точности не повторяются. Сколько примерно поколений занимает один оборот?</translation>
    </message>
    <message>
        <source>In the system of D2, orbits cross every side of these rectangles inward: two corners lie on the prey’s nullcline. The rectangles shrink to B, so every orbit ends there.</source>
        <translation>В системе области D2 траектории пересекают каждую сторону этих прямоугольников внутрь: две вершины лежат на нуль-изоклине жертв. Прямоугольники стягиваются к B, поэтому все траектории приходят туда.</translation>
    </message>
    <message>
        <source>Its natural enemies hold the pest at 1. At t = 10 a spraying kills 80% of both. How long does the relief last, and what follows?</source>
        <translation>Естественные враги удерживают вредителя на уровне 1. При t = 10 обработка убивает 80% тех и других. Надолго ли наступает облегчение и что происходит потом?</translation>
    </message>
    <message>
        <source>K1 and K2</source>
        <translation>K1 и K2</translation>
    </message>
    <message>
        <source>K1 for two values of λ</source>
        <translation>K1 при двух значениях λ</translation>
    </message>
    <message>
        <source>Less crowding means a richer habitat. Lower c slowly. At what value does the equilibrium give way to a cycle? Why might a richer habitat end in extinction?</source>
        <translation>Чем меньше теснота, тем богаче среда. Медленно уменьшайте c. При каком значении равновесие сменяется циклом? Почему обогащение среды может кончиться вымиранием?</translation>
    </message>
    <message>
        <source>Lesson: from cycles to a refuge</source>
        <translation>Урок: от циклов к убежищу</translation>
    </message>
    <message>
        <source>Logistic prey</source>
        <translation>Логистический рост жертв</translation>
    </message>
    <message>
        <source>Lotka–Volterra</source>
        <translation>Лотка–Вольтерра</translation>
    </message>
    <message>
        <source>Lotka–Volterra with individuals</source>
        <translation>Лотка–Вольтерра по особям</translation>
    </message>
    <message>
        <source>Lower K. The focus becomes a node, and at K = d/c it meets the prey-only equilibrium and the predators die out.</source>
        <translation>Уменьшайте K. Фокус становится узлом, а при K = d/c сливается с равновесием без хищников, и хищники вымирают.</translation>
    </message>
    <message>
        <source>Lynx</source>
        <translation>Рыси</translation>
    </message>
    <message>
        <source>M(λ) is where the ray enters that oval, and H(λ) where the interaction from there ends. H moves back along the oval without a jump (lemma 7), and lies in K1 while λ is near m/(a k) (lemma 8).</source>
        <translation>M(λ) — точка, где луч входит в этот овал, а H(λ) — точка, где кончается начатое там взаимодействие. H непрерывно смещается назад по овалу (лемма 7) и лежит в K1, пока λ близко к m/(a k) (лемма 8).</translation>
    </message>
    <message>
        <source>Move the four entries and watch node, focus, centre and saddle trade places.</source>
        <translation>Меняйте четыре элемента матрицы и смотрите, как сменяются узел, фокус, центр и седло.</translation>
    </message>
    <message>
        <source>Mutual extinction</source>
        <translation>Совместное вымирание</translation>
    </message>
    <message>
        <source>Mutualism</source>
        <translation>Мутуализм</translation>
    </message>
    <message>
        <source>Nash-optimal migration</source>
        <translation>Миграция, оптимальная по Нэшу</translation>
    </message>
    <message>
        <source>Neither side has an equilibrium of its own in reach, so orbits slide along the threshold to a pseudo-equilibrium. Raise T past 0.75 to make one real.</source>
        <translation>Ни на одной стороне нет своего достижимого равновесия, поэтому траектории скользят вдоль порога к псевдоравновесию. Поднимите T выше 0.75, чтобы одно из равновесий стало настоящим.</translation>
    </message>
    <message>
        <source>Nets take the same share h of sharks and of their prey. Before you reveal it: which mean rises, and which falls?</source>
        <translation>Сети забирают одну и ту же долю h акул и их жертв. Прежде чем открыть ответ: какое среднее вырастет, а какое упадёт?</translation>
    </message>
    <message>
        <source>Nicholson–Bailey</source>
        <translation>Николсон–Бейли</translation>
    </message>
    <message>
        <source>Nicholson–Bailey with crowding</source>
        <translation>Николсон–Бейли с теснотой</translation>
    </message>
    <message>
        <source>No limit cycles</source>
        <translation>Предельных циклов нет</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Нуль-изоклины</translation>
    </message>
    <message>
        <source>Obligate partners</source>
        <translation>Облигатные партнёры</translation>
    </message>
    <message>
        <source>One population, one generation after another. Raise r: steady, then cycles, then chaos.</source>
        <translation>Одна популяция, поколение за поколением. Увеличивайте r: равновесие, затем циклы, затем хаос.</translation>
    </message>
    <message>
        <source>One species can oscillate alone. Raise the delay past π/2.</source>
        <translation>Колебаться может и один вид. Поднимите запаздывание выше π/2.</translation>
    </message>
    <message>
        <source>Only the rim of a herd is hunted. Shrink the refuge: first a cycle, then extinction.</source>
        <translation>Охота идёт только по краю стада. Уменьшайте убежище: сначала цикл, затем вымирание.</translation>
    </message>
    <message>
        <source>Orbits from inside and outside approach one cycle. Lower K below 4 and it shrinks into the equilibrium.</source>
        <translation>Траектории изнутри и снаружи приближаются к одному циклу. Опустите K ниже 4, и он стянется в положение равновесия.</translation>
    </message>
    <message>
        <source>Over one turn of the two populations, n changes by (a T/b)(m/(a k) − λ). It grows for λ below m/(a k), shrinks above it, and comes back exactly at it.</source>
        <translation>За один оборот двух популяций n меняется на (a T/b)(m/(a k) − λ). При λ меньше m/(a k) оно растёт, при большем убывает, а при равенстве в точности возвращается.</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>Проскок равновесия</translation>
    </message>
    <message>
        <source>P. aurelia</source>
        <translation>P. aurelia</translation>
    </message>
    <message>
        <source>P. caudatum</source>
        <translation>P. caudatum</translation>
    </message>
    <message>
        <source>Paramecium</source>
        <translation>Парамеции</translation>
    </message>
    <message>
        <source>Parasitoids</source>
        <translation>Паразитоиды</translation>
    </message>
    <message>
        <source>Parasitoids persist from K = 20, and the steady state gives way at a torus point. Compare the paradox of enrichment.</source>
        <translation>Паразитоиды выживают начиная с K = 20, а стационарное состояние теряет устойчивость в точке рождения тора. Сравните с парадоксом обогащения.</translation>
    </message>
    <message>
        <source>Partial migration</source>
        <translation>Частичная миграция</translation>
    </message>
    <message>
        <source>Partners that cannot live alone need a head start. Find the threshold.</source>
        <translation>Партнёрам, не способным жить порознь, нужен начальный запас. Найдите порог.</translation>
    </message>
    <message>
        <source>Past r = 2 the curve is so steep at the fixed point that each overshoot is larger than the last. What happens instead of settling? Raise r slowly to 2.6.</source>
        <translation>При r больше 2 кривая в неподвижной точке так крута, что каждое отклонение больше предыдущего. Что происходит вместо установления? Медленно поднимите r до 2.6.</translation>
    </message>
    <message>
        <source>Periodic orbits against c</source>
        <translation>Периодические траектории в зависимости от c</translation>
    </message>
    <message>
        <source>Pests</source>
        <translation>Вредители</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>Растения</translation>
    </message>
    <message>
        <source>Pollinators</source>
        <translation>Опылители</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Численность</translation>
    </message>
    <message>
        <source>Predators</source>
        <translation>Хищники</translation>
    </message>
    <message>
        <source>Predators are culled only above a threshold, and orbits slide along it.</source>
        <translation>Хищников изымают только выше порога, и траектории скользят вдоль него.</translation>
    </message>
    <message>
        <source>Predators invade at K = 1.5. At K = 4 a cycle is born, and its troughs fall ever closer to extinction.</source>
        <translation>Хищники вселяются при K = 1.5. При K = 4 рождается цикл, и его минимумы всё ближе подходят к вымиранию.</translation>
    </message>
    <message>
        <source>Predators peak a quarter turn after their prey. Raise a: it is the predators, not the prey, whose average grows.</source>
        <translation>Пик хищников отстаёт от пика жертв на четверть оборота. Увеличьте a: растёт средняя численность хищников, а не жертв.</translation>
    </message>
    <message>
        <source>Predators remember how well a patch has fed them. When that memory n runs out they migrate, the prey recover alone, and the predators return. Follow the colours round the loop, and watch n below.</source>
        <translation>Хищники помнят, насколько хорошо их кормил участок. Когда эта память n иссякает, они мигрируют, жертвы восстанавливаются без них, и хищники возвращаются. Проследите за цветами вдоль петли и за n внизу.</translation>
    </message>
    <message>
        <source>Predators remember lean times, leave and return. Click above and below the ray.</source>
        <translation>Хищники помнят голодные времена, уходят и возвращаются. Щёлкните выше и ниже луча.</translation>
    </message>
    <message>
        <source>Predators share their prey. Both species can vanish together: find the starts.</source>
        <translation>Хищники делят добычу. Оба вида могут исчезнуть вместе: найдите такие начальные точки.</translation>
    </message>
    <message>
        <source>Press Play, and drag the moving point to cull. In the desktop program, X culls an exact share. Can you keep the pest below 1 for a long time?</source>
        <translation>Нажмите «Пуск» и перетаскивайте движущуюся точку, чтобы изымать особей. В настольной программе клавиша X изымает точную долю. Удастся ли надолго удержать вредителя ниже 1?</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>Жертвы</translation>
    </message>
    <message>
        <source>Prey can stay in a patch with its predators, or leave it. With many predators all prey leave (D1); with few of both, all stay (D3); between them some stay (D2). Move m, the predators’ death rate, and watch where the orbits end.</source>
        <translation>Жертвы могут остаться на участке с хищниками или покинуть его. Когда хищников много, уходят все жертвы (D1); когда мало и тех и других, все остаются (D3); в промежутке остаётся часть (D2). Меняйте смертность хищников m и смотрите, куда приходят траектории.</translation>
    </message>
    <message>
        <source>Prey choose how many stay. Raise m and the attractor moves from F to B to E.</source>
        <translation>Жертвы выбирают, скольким остаться. Увеличивайте m, и аттрактор перейдёт из F в B, а затем в E.</translation>
    </message>
    <message>
        <source>Prey grow without limit, and predators never have enough. Which population peaks first, and why? Does a start further from the centre give a longer or a shorter period?</source>
        <translation>Жертвы растут без ограничений, а хищники ненасытны. Какая популяция достигает пика первой и почему? Чем дальше начальная точка от центра, тем период длиннее или короче?</translation>
    </message>
    <message>
        <source>Prey in a herd are hunted only along its rim, and a share m of them hides. With this small refuge the populations cycle for ever. Enlarge it and they settle; shrink it and the prey die out.</source>
        <translation>На стадо жертв охотятся только по его краю, а доля m жертв прячется. При таком малом убежище популяции колеблются вечно. Увеличьте его, и они установятся; уменьшите, и жертвы вымрут.</translation>
    </message>
    <message>
        <source>Quick seasons only ripple the cycle. The arrows are those of the time at the cursor, so an orbit may cross itself.</source>
        <translation>Быстрая смена сезонов даёт лишь рябь на цикле. Стрелки относятся к моменту под курсором, поэтому траектория может пересекать себя.</translation>
    </message>
    <message>
        <source>Raise a until the trace passes 0, then raise c until the determinant does. Follow the dot from one named area into the next.</source>
        <translation>Увеличивайте a, пока след не пройдёт через 0, затем c, пока через 0 не пройдёт определитель. Следите, как точка переходит из одной подписанной области в другую.</translation>
    </message>
    <message>
        <source>Rare prey are overlooked, which steadies the system. Slide n from 2 down to 1.</source>
        <translation>Редких жертв не замечают, и это стабилизирует систему. Уменьшайте n от 2 до 1.</translation>
    </message>
    <message>
        <source>Ratio-dependent predation</source>
        <translation>Хищничество, зависящее от отношения численностей</translation>
    </message>
    <message>
        <source>Read the period from the points, and how long the lynx peak after the hares. Then compare the model’s values, and its means with c/d and a/b.</source>
        <translation>Определите по точкам период и то, насколько пик рысей отстаёт от пика зайцев. Затем сравните с моделью, а её средние — с c/d и a/b.</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Исследования</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Резонанс</translation>
    </message>
    <message>
        <source>Ricker’s generations</source>
        <translation>Поколения Рикера</translation>
    </message>
    <message>
        <source>Rosenzweig–MacArthur</source>
        <translation>Розенцвейг–Макартур</translation>
    </message>
    <message>
        <source>Seasonal forcing</source>
        <translation>Сезонное воздействие</translation>
    </message>
    <message>
        <source>Set I: both die out</source>
        <translation>Набор I: оба вида вымирают</translation>
    </message>
    <message>
        <source>Set I: coexistence</source>
        <translation>Набор I: сосуществование</translation>
    </message>
    <message>
        <source>Set I: extra food alone</source>
        <translation>Набор I: только дополнительный корм</translation>
    </message>
    <message>
        <source>Set I: prey only</source>
        <translation>Набор I: только жертвы</translation>
    </message>
    <message>
        <source>Set II without fear</source>
        <translation>Набор II без страха</translation>
    </message>
    <message>
        <source>Set II: coexistence</source>
        <translation>Набор II: сосуществование</translation>
    </message>
    <message>
        <source>Set II: fear drives the prey out</source>
        <translation>Набор II: страх губит жертв</translation>
    </message>
    <message>
        <source>Set III without delays</source>
        <translation>Набор III без запаздываний</translation>
    </message>
    <message>
        <source>Sharks</source>
        <translation>Акулы</translation>
    </message>
    <message>
        <source>Six steps with questions, from Lotka–Volterra to enrichment and a refuge.</source>
        <translation>Шесть шагов с вопросами: от модели Лотки–Вольтерры к обогащению и убежищу.</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>Скользящий режим</translation>
    </message>
    <message>
        <source>Slow predators cycle</source>
        <translation>Медленные хищники дают цикл</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Spray the pest, and its enemy dies too. Watch the pest come back stronger.</source>
        <translation>Травите вредителя — гибнет и его враг. Посмотрите, как вредитель возвращается с новой силой.</translation>
    </message>
    <message>
        <source>Square-root response with a refuge</source>
        <translation>Корневая трофическая функция и убежище</translation>
    </message>
    <message>
        <source>Stability against s</source>
        <translation>Устойчивость в зависимости от s</translation>
    </message>
    <message>
        <source>Starts with too many predators for each prey end at the origin.</source>
        <translation>Если вначале на одну жертву приходится слишком много хищников, траектория приходит в начало координат.</translation>
    </message>
    <message>
        <source>Taken over the whole quadrant, it has the equilibria B and E. B lies in D3, so for the full model it is virtual.</source>
        <translation>Во всём квадранте у неё есть положения равновесия B и E. Точка B лежит в D3, поэтому для полной модели это равновесие виртуальное.</translation>
    </message>
    <message>
        <source>The Hopf curve parts the delays that the equilibrium can bear from those that it cannot. Click to set both.</source>
        <translation>Кривая Андронова–Хопфа отделяет запаздывания, при которых равновесие устойчиво, от остальных. Щёлкните, чтобы задать оба.</translation>
    </message>
    <message>
        <source>The Hopf diagram</source>
        <translation>Диаграмма бифуркации Андронова–Хопфа</translation>
    </message>
    <message>
        <source>The Hopf point</source>
        <translation>Точка Андронова–Хопфа</translation>
    </message>
    <message>
        <source>The attractor crosses l at m = 0.1090909, where F hands over to B. At m = 0.2522727, B hands over to E.</source>
        <translation>Аттрактор пересекает l при m = 0.1090909, где F сменяется на B. При m = 0.2522727 B сменяется на E.</translation>
    </message>
    <message>
        <source>The backward orbit through M</source>
        <translation>Обратная траектория через M</translation>
    </message>
    <message>
        <source>The c that closes an orbit</source>
        <translation>Значение c, замыкающее траекторию</translation>
    </message>
    <message>
        <source>The cases as a diagram</source>
        <translation>Все случаи на диаграмме</translation>
    </message>
    <message>
        <source>The curve η(M) and the sets G1 and G2</source>
        <translation>Кривая η(M) и множества G1 и G2</translation>
    </message>
    <message>
        <source>The cycle is born at m = 0.3504809, supercritically, and ends near 0.32234. The paper prints −0.38714 for the Lyapunov coefficient; its own formula gives us −0.140625, of the same sign.</source>
        <translation>Цикл рождается суперкритически при m = 0.3504809 и исчезает около 0.32234. В статье для ляпуновской величины приведено −0.38714; по её же формуле у нас выходит −0.140625, того же знака.</translation>
    </message>
    <message>
        <source>The diagram shows the long run for every c; drag its marker. Which species gains from enrichment while the equilibrium is stable?</source>
        <translation>Диаграмма показывает установившийся режим для каждого c; перетащите её маркер. Какой вид выигрывает от обогащения, пока равновесие устойчиво?</translation>
    </message>
    <message>
        <source>The divergence of (x′, y′)/(x y) is 0 in D1 and below 0 in D2 and D3. No closed orbit fits in D1, where x only falls, so by Dulac’s criterion there is none. This answers the paper’s remark 2.</source>
        <translation>Дивергенция поля (x′, y′)/(x y) равна 0 в D1 и отрицательна в D2 и D3. В D1, где x только убывает, замкнутая траектория не помещается, поэтому по критерию Дюлака их нет вовсе. Это ответ на замечание 2 из статьи.</translation>
    </message>
    <message>
        <source>The dots show where the population goes in the long run. Drag the marker. Can you find order again beyond the onset of chaos?</source>
        <translation>Точки показывают, куда в конце концов приходит популяция. Перетащите маркер. Найдёте ли вы снова порядок за порогом хаоса?</translation>
    </message>
    <message>
        <source>The equations say that the swings die away. Weather keeps them going.</source>
        <translation>По уравнениям колебания затухают. Погода не даёт им угаснуть.</translation>
    </message>
    <message>
        <source>The equilibrium stays where it is while the cycle around it shrinks to nothing.</source>
        <translation>Положение равновесия остаётся на месте, а цикл вокруг него стягивается в точку.</translation>
    </message>
    <message>
        <source>The exactly closed orbit</source>
        <translation>Точно замкнутая траектория</translation>
    </message>
    <message>
        <source>The field changes with the seasons. Press Play and watch the nullcline move.</source>
        <translation>Поле меняется со сменой сезонов. Нажмите «Пуск» и смотрите, как движется нуль-изоклина.</translation>
    </message>
    <message>
        <source>The field has no derivative at the origin, and a whole sector of orbits runs into it. Lower a below 1 to close that sector.</source>
        <translation>В начале координат поле не дифференцируемо, и туда входит целый сектор траекторий. Сделайте a меньше 1, чтобы закрыть этот сектор.</translation>
    </message>
    <message>
        <source>The first integral</source>
        <translation>Первый интеграл</translation>
    </message>
    <message>
        <source>The fold</source>
        <translation>Седло-узел</translation>
    </message>
    <message>
        <source>The founder wins</source>
        <translation>Побеждает первый</translation>
    </message>
    <message>
        <source>The four outcomes</source>
        <translation>Четыре исхода</translation>
    </message>
    <message>
        <source>The general linear system</source>
        <translation>Линейная система общего вида</translation>
    </message>
    <message>
        <source>The green curve gives next year’s numbers from this year’s. Go up to the curve, across to the diagonal, and again. Why does the population overshoot before it settles?</source>
        <translation>Зелёная кривая даёт численность следующего года по нынешней. Идите вверх до кривой, вбок до диагонали, и так далее. Почему численность проскакивает равновесие, прежде чем установиться?</translation>
    </message>
    <message>
        <source>The grey orbit has no refuge. Hide a share m of the prey. How large must it be to stop the cycle, and how large to starve the predators?</source>
        <translation>Серая траектория — без убежища. Спрячьте долю m жертв. Какой она должна быть, чтобы цикл исчез, и какой — чтобы хищники погибли от голода?</translation>
    </message>
    <message>
        <source>The invasion threshold</source>
        <translation>Порог вселения</translation>
    </message>
    <message>
        <source>The manifolds run along the eigenvectors. Drag a start across the stable one and watch its fate flip.</source>
        <translation>Многообразия идут вдоль собственных векторов. Перетащите начальную точку через устойчивое и посмотрите, как изменится её судьба.</translation>
    </message>
    <message>
        <source>The map F against the start</source>
        <translation>Отображение F и начальная точка</translation>
    </message>
    <message>
        <source>The map F against λ</source>
        <translation>Отображение F и параметр λ</translation>
    </message>
    <message>
        <source>The orbit closes for c = 0.5224780, which the paper rounds to 0.52, with the period 4.1208. Its multiplier is 1.78, so it is unstable: nudge the start, and the orbit drifts off.</source>
        <translation>Траектория замыкается при c = 0.5224780 (в статье округлено до 0.52) с периодом 4.1208. Её мультипликатор равен 1.78, так что она неустойчива: чуть сдвиньте начальную точку, и траектория уйдёт.</translation>
    </message>
    <message>
        <source>The orbit in 3D</source>
        <translation>Траектория в пространстве</translation>
    </message>
    <message>
        <source>The orbit never repeats. Lower b1 toward 2 and it simplifies to a cycle and then to a point.</source>
        <translation>Траектория никогда не повторяется. Уменьшайте b1 до 2, и она упростится до цикла, а затем до точки.</translation>
    </message>
    <message>
        <source>The oval and the leaving line</source>
        <translation>Овал и линия ухода</translation>
    </message>
    <message>
        <source>The paper has the node attract every start with 0 &lt; m &lt; 1. As computed here, (0.22, 0.09) goes to the node, and (0.04, 0.01) to the origin.</source>
        <translation>Согласно статье, узел притягивает все начальные точки с 0 &lt; m &lt; 1. По нашему расчёту, траектория из (0.22, 0.09) идёт к узлу, а из (0.04, 0.01) — к началу координат.</translation>
    </message>
    <message>
        <source>The paper leaves open whether a closed orbit like the black one could cross l at Q* and R* and surround F. The true orbit from Q* misses its start and spirals in. The next scene shows that every orbit does.</source>
        <translation>В статье оставлен открытым вопрос, может ли замкнутая траектория вроде чёрной пересекать l в Q* и R* и окружать F. Настоящая траектория из Q* не возвращается в начало и закручивается внутрь. Следующая сцена показывает, что так ведут себя все.</translation>
    </message>
    <message>
        <source>The paper’s orbit</source>
        <translation>Траектория из статьи</translation>
    </message>
    <message>
        <source>The paradox of enrichment</source>
        <translation>Парадокс обогащения</translation>
    </message>
    <message>
        <source>The partnership does not fade: it vanishes at once when d passes the fold.</source>
        <translation>Партнёрство не угасает постепенно: оно исчезает сразу, когда d проходит точку седло-узла.</translation>
    </message>
    <message>
        <source>The points are pelts, in thousands, that trappers sold from 1900 to 1920. Move the sliders until the curves pass near them. Which two set the length of the cycle? The sum of squares is your score. The desktop program has it in the Data tab, with the Fit button.</source>
        <translation>Точки — шкуры (в тысячах), проданные охотниками с 1900 по 1920 год. Двигайте ползунки, пока кривые не пройдут рядом с ними. Какие два задают длину цикла? Ваш счёт — сумма квадратов. В настольной программе она на вкладке «Данные», рядом с кнопкой «Подогнать».</translation>
    </message>
    <message>
        <source>The points are the volumes of two species that Gause grew together. These curves treat them as equals. Which slider lets aurelia push caudatum down? Try. In the desktop program, then press Fit in the Data tab.</source>
        <translation>Точки — объёмы двух видов, которые Гаузе выращивал вместе. Эти кривые считают их равными. Какой ползунок позволит aurelia потеснить caudatum? Попробуйте. В настольной программе затем нажмите «Подогнать» на вкладке «Данные».</translation>
    </message>
    <message>
        <source>The predators, in τ₁</source>
        <translation>Хищники, по τ₁</translation>
    </message>
    <message>
        <source>The predators, in τ₂</source>
        <translation>Хищники, по τ₂</translation>
    </message>
    <message>
        <source>The predators, in τ₂ with τ₁ = 5.5</source>
        <translation>Хищники, по τ₂ при τ₁ = 5.5</translation>
    </message>
    <message>
        <source>The predators’ capacity follows their prey. Speed them up and the cycle dies.</source>
        <translation>Ёмкость среды для хищников следует за жертвами. Ускорьте хищников, и цикл исчезнет.</translation>
    </message>
    <message>
        <source>The prey at one arrival of the predators against the prey at the next, for c = 0.5. It meets the diagonal twice, and the staircase leads from the unstable orbit to the stable one.</source>
        <translation>Численность жертв при очередном приходе хищников в зависимости от численности при предыдущем, для c = 0.5. График дважды пересекает диагональ, и лестница ведёт от неустойчивой траектории к устойчивой.</translation>
    </message>
    <message>
        <source>The prey nullcline climbs steeply near x = 0, so prey never get very rare. Lower n toward 1 and a cycle appears.</source>
        <translation>Вблизи x = 0 нуль-изоклина жертв круто идёт вверх, поэтому жертвы не становятся очень редкими. Уменьшайте n до 1, и появится цикл.</translation>
    </message>
    <message>
        <source>The prey’s payoff x′/x against the share p that stays. Drag the start: its best p is 0 in D1, 1 in D3, and the top of the parabola in D2.</source>
        <translation>Выигрыш жертв x′/x в зависимости от доли оставшихся p. Перетащите начальную точку: наилучшее p равно 0 в D1, 1 в D3 и вершине параболы в D2.</translation>
    </message>
    <message>
        <source>The response curve</source>
        <translation>График трофической функции</translation>
    </message>
    <message>
        <source>The rest point passes from the culled region along the threshold into the spared one.</source>
        <translation>Точка покоя переходит из области изъятия вдоль порога в область без изъятия.</translation>
    </message>
    <message>
        <source>The return map</source>
        <translation>Отображение последования</translation>
    </message>
    <message>
        <source>The shades hold 40%, 70% and 90% of all the runs’ time. Raise K, so that the focus pulls more weakly: what happens to the cloud?</source>
        <translation>В закрашенных областях реализации проводят 40%, 70% и 90% всего времени. Увеличьте K, чтобы фокус притягивал слабее: что станет с облаком?</translation>
    </message>
    <message>
        <source>The smooth orbit repeats for ever. The rough ones follow the same rates, one animal at a time. Press Again a few times: do they drift inward or outward?</source>
        <translation>Гладкая траектория повторяется вечно. Неровные следуют тем же интенсивностям, но по одной особи. Нажмите несколько раз «Ещё раз»: они смещаются внутрь или наружу?</translation>
    </message>
    <message>
        <source>The stability chart</source>
        <translation>Диаграмма устойчивости</translation>
    </message>
    <message>
        <source>The stable and the unstable orbit meet and vanish as c falls.</source>
        <translation>С уменьшением c устойчивая и неустойчивая траектории сливаются и исчезают.</translation>
    </message>
    <message>
        <source>The stable manifold of the saddle parts coexistence from extinction.</source>
        <translation>Устойчивое многообразие седла отделяет сосуществование от вымирания.</translation>
    </message>
    <message>
        <source>The stable orbit</source>
        <translation>Устойчивая траектория</translation>
    </message>
    <message>
        <source>The switches M0 to M4</source>
        <translation>Переключения от M0 до M4</translation>
    </message>
    <message>
        <source>The system of D1 alone</source>
        <translation>Система области D1 отдельно</translation>
    </message>
    <message>
        <source>The system of D2 alone</source>
        <translation>Система области D2 отдельно</translation>
    </message>
    <message>
        <source>The system of D3 alone</source>
        <translation>Система области D3 отдельно</translation>
    </message>
    <message>
        <source>The teacup</source>
        <translation>Чайная чашка</translation>
    </message>
    <message>
        <source>The true orbit is closed. Euler’s straight steps always land outside it; better methods stay near for longer. Move the step’s slider: how small must it be for each?</source>
        <translation>Точная траектория замкнута. Прямые шаги Эйлера всегда выводят наружу; более точные методы дольше остаются рядом. Подвигайте ползунок шага: насколько малый шаг нужен каждому методу?</translation>
    </message>
    <message>
        <source>The word of each start</source>
        <translation>Слово каждой начальной точки</translation>
    </message>
    <message>
        <source>These two populations start one thousandth apart. For how many generations could one forecast the other?</source>
        <translation>Вначале эти две популяции различаются на одну тысячную. На сколько поколений вперёд по одной можно предсказать другую?</translation>
    </message>
    <message>
        <source>These values give the least sum of squares, with the start fitted too. The band shows how well the data fix the curve. Do the residuals look like mere chance?</source>
        <translation>Эти значения дают наименьшую сумму квадратов; начальная точка тоже подобрана. Полоса показывает, насколько точно данные определяют кривую. Похожи ли остатки на чистую случайность?</translation>
    </message>
    <message>
        <source>Three futures, parted by a branch curve and a Hopf curve. Click to set both parameters.</source>
        <translation>Три исхода, разделённые кривой ветвления и кривой Андронова–Хопфа. Щёлкните, чтобы задать оба параметра.</translation>
    </message>
    <message>
        <source>Three regions</source>
        <translation>Три области</translation>
    </message>
    <message>
        <source>Threshold harvesting</source>
        <translation>Пороговый промысел</translation>
    </message>
    <message>
        <source>Too safe a refuge</source>
        <translation>Слишком надёжное убежище</translation>
    </message>
    <message>
        <source>Trace and determinant</source>
        <translation>След и определитель</translation>
    </message>
    <message>
        <source>Twenty years of pelts beside the simplest model. Fit it by hand, then by machine.</source>
        <translation>Двадцать лет заготовок шкур и простейшая модель. Подгоните её вручную, а затем автоматически.</translation>
    </message>
    <message>
        <source>Two approaches in time</source>
        <translation>Два пути к равновесию</translation>
    </message>
    <message>
        <source>Two outcomes below the Hopf point</source>
        <translation>Два исхода до точки Андронова–Хопфа</translation>
    </message>
    <message>
        <source>Two species of Paramecium share one tube of food. Do the data say who wins?</source>
        <translation>Два вида инфузорий делят корм в одной пробирке. Видно ли из данных, кто победит?</translation>
    </message>
    <message>
        <source>Two species, four outcomes. Push both competition coefficients past 1.</source>
        <translation>Два вида, четыре исхода. Сделайте оба коэффициента конкуренции больше 1.</translation>
    </message>
    <message>
        <source>Type III response</source>
        <translation>Трофическая функция III типа</translation>
    </message>
    <message>
        <source>Under a square-root response the prey can reach 0 exactly, here at t = 1.74. The predators then starve.</source>
        <translation>При корневой трофической функции численность жертв может достичь ровно 0, здесь при t = 1.74. Затем хищники гибнут от голода.</translation>
    </message>
    <message>
        <source>Volterra’s principle</source>
        <translation>Принцип Вольтерры</translation>
    </message>
    <message>
        <source>What a computer makes of it</source>
        <translation>Что получается у компьютера</translation>
    </message>
    <message>
        <source>What one predator eats against the density of prey.</source>
        <translation>Рацион одного хищника в зависимости от плотности жертв.</translation>
    </message>
    <message>
        <source>What one turn does to n</source>
        <translation>Как меняется n за оборот</translation>
    </message>
    <message>
        <source>When the year is close to the natural period of 2π, weak seasons pump the cycle up and down.</source>
        <translation>Когда год близок к собственному периоду 2π, даже слабая сезонность то раскачивает, то гасит цикл.</translation>
    </message>
    <message>
        <source>Where the interaction ends, H(λ)</source>
        <translation>Где кончается взаимодействие: H(λ)</translation>
    </message>
    <message>
        <source>Who survives</source>
        <translation>Кто выживет</translation>
    </message>
    <message>
        <source>Whole animals are born, eaten and die by chance. The endless cycle ends.</source>
        <translation>Отдельные особи случайно рождаются, съедаются и гибнут. Бесконечный цикл кончается.</translation>
    </message>
    <message>
        <source>Why B attracts everything</source>
        <translation>Почему B притягивает всё</translation>
    </message>
    <message>
        <source>Why there are regions</source>
        <translation>Откуда берутся области</translation>
    </message>
    <message>
        <source>With a limit to the hosts’ numbers, the same spiral turns inward. Raise K: how rich may the habitat be?</source>
        <translation>Когда численность хозяев ограничена, та же спираль закручивается внутрь. Увеличивайте K: насколько богатой может быть среда?</translation>
    </message>
    <message>
        <source>With a refuge of 0.4, orbits near the equilibrium spiral into it.</source>
        <translation>При убежище 0.4 близкие к равновесию траектории по спирали сходятся к нему.</translation>
    </message>
    <message>
        <source>With d = 0.2 the focus loses stability at r = 0.0617342, just 0.0002 before the fold. Only from r ≈ 0.06157 up to that point does an unstable cycle fence in the starts that survive.</source>
        <translation>При d = 0.2 фокус теряет устойчивость при r = 0.0617342, всего за 0.0002 до седло-узла. Лишь от r ≈ 0.06157 до этой точки неустойчивый цикл ограничивает начальные состояния, ведущие к выживанию.</translation>
    </message>
    <message>
        <source>With less saturation the three species settle on one cycle.</source>
        <translation>При меньшем насыщении три вида выходят на один цикл.</translation>
    </message>
    <message>
        <source>With the best values the nullclines cross almost on the axis. Read the intervals, in the Data tab or under Results on a web page: can this one tube tell exclusion from coexistence?</source>
        <translation>При наилучших значениях нуль-изоклины пересекаются почти на оси. Посмотрите на интервалы (вкладка «Данные», а на веб-странице — «Итоги»): можно ли по одной пробирке отличить вытеснение от сосуществования?</translation>
    </message>
    <message>
        <source>With two dozen animals, a wide swing touches an axis, and there is no way back. In what share of the runs are the predators gone by the end? What becomes of the prey then?</source>
        <translation>Когда животных пара десятков, широкое колебание задевает ось, и пути назад нет. В какой доле реализаций хищники к концу исчезают? Что тогда происходит с жертвами?</translation>
    </message>
    <message>
        <source>With τ₁ = 5.5 and τ₂ = 25.5 the prey swing between 1.022 and 3.718.</source>
        <translation>При τ₁ = 5.5 и τ₂ = 25.5 численность жертв колеблется между 1.022 и 3.718.</translation>
    </message>
    <message>
        <source>With τ₂ = 30 the prey swing between 1.280 and 3.198. The roots on the right are those of the characteristic equation; one pair has crossed the imaginary axis.</source>
        <translation>При τ₂ = 30 численность жертв колеблется между 1.280 и 3.198. Справа показаны корни характеристического уравнения; одна пара пересекла мнимую ось.</translation>
    </message>
    <message>
        <source>Without noise the orbit spirals into the focus. With it, the populations keep swinging, with nearly the same period. Switch Chance off and on. Could field counts tell this from a limit cycle?</source>
        <translation>Без шума траектория по спирали идёт к фокусу. С шумом популяции продолжают колебаться почти с тем же периодом. Выключите и включите «Случайность». Можно ли по полевым учётам отличить это от предельного цикла?</translation>
    </message>
    <message>
        <source>Words over λ and c</source>
        <translation>Слова по λ и c</translation>
    </message>
    <message>
        <source>a cycle?</source>
        <translation>цикл?</translation>
    </message>
    <message>
        <source>all predators leave</source>
        <translation>все хищники уходят</translation>
    </message>
    <message>
        <source>all prey leave</source>
        <translation>все жертвы уходят</translation>
    </message>
    <message>
        <source>all prey stay</source>
        <translation>все жертвы остаются</translation>
    </message>
    <message>
        <source>attack rate</source>
        <translation>интенсивность атак</translation>
    </message>
    <message>
        <source>benefit to x</source>
        <translation>польза для x</translation>
    </message>
    <message>
        <source>benefit to y</source>
        <translation>польза для y</translation>
    </message>
    <message>
        <source>capacity for aurelia</source>
        <translation>ёмкость среды для aurelia</translation>
    </message>
    <message>
        <source>capacity for caudatum</source>
        <translation>ёмкость среды для caudatum</translation>
    </message>
    <message>
        <source>capacity of the crop</source>
        <translation>ёмкость посева</translation>
    </message>
    <message>
        <source>carrying capacity</source>
        <translation>ёмкость среды</translation>
    </message>
    <message>
        <source>conversion</source>
        <translation>коэффициент переработки</translation>
    </message>
    <message>
        <source>cost of leaving, predators</source>
        <translation>цена ухода для хищников</translation>
    </message>
    <message>
        <source>cost of leaving, prey</source>
        <translation>цена ухода для жертв</translation>
    </message>
    <message>
        <source>crowding, 1/capacity</source>
        <translation>теснота, 1/ёмкость</translation>
    </message>
    <message>
        <source>culling effort</source>
        <translation>интенсивность изъятия</translation>
    </message>
    <message>
        <source>death rate alone</source>
        <translation>смертность без партнёра</translation>
    </message>
    <message>
        <source>delay of crowding</source>
        <translation>запаздывание тесноты</translation>
    </message>
    <message>
        <source>delay of fear</source>
        <translation>запаздывание страха</translation>
    </message>
    <message>
        <source>effect of x on y</source>
        <translation>влияние x на y</translation>
    </message>
    <message>
        <source>effect of y on x</source>
        <translation>влияние y на x</translation>
    </message>
    <message>
        <source>enemy death rate</source>
        <translation>смертность врагов</translation>
    </message>
    <message>
        <source>enemy gain</source>
        <translation>прирост врагов</translation>
    </message>
    <message>
        <source>extra food</source>
        <translation>дополнительный корм</translation>
    </message>
    <message>
        <source>extra food quality</source>
        <translation>качество дополнительного корма</translation>
    </message>
    <message>
        <source>fear</source>
        <translation>страх</translation>
    </message>
    <message>
        <source>first integral</source>
        <translation>первый интеграл</translation>
    </message>
    <message>
        <source>full migration</source>
        <translation>полная миграция</translation>
    </message>
    <message>
        <source>full secondary migration</source>
        <translation>полная вторичная миграция</translation>
    </message>
    <message>
        <source>gestation</source>
        <translation>срок вынашивания</translation>
    </message>
    <message>
        <source>grazer death rate</source>
        <translation>смертность травоядных</translation>
    </message>
    <message>
        <source>grazing rate</source>
        <translation>интенсивность выедания</translation>
    </message>
    <message>
        <source>growth rate</source>
        <translation>скорость роста</translation>
    </message>
    <message>
        <source>growth rate of aurelia</source>
        <translation>скорость роста aurelia</translation>
    </message>
    <message>
        <source>growth rate of caudatum</source>
        <translation>скорость роста caudatum</translation>
    </message>
    <message>
        <source>growth rate of x</source>
        <translation>скорость роста x</translation>
    </message>
    <message>
        <source>growth rate of y</source>
        <translation>скорость роста y</translation>
    </message>
    <message>
        <source>half saturation</source>
        <translation>полунасыщение</translation>
    </message>
    <message>
        <source>handling</source>
        <translation>обработка добычи</translation>
    </message>
    <message>
        <source>handling time</source>
        <translation>время обработки добычи</translation>
    </message>
    <message>
        <source>hare growth rate</source>
        <translation>скорость роста зайцев</translation>
    </message>
    <message>
        <source>harvest rate of both</source>
        <translation>интенсивность вылова обоих видов</translation>
    </message>
    <message>
        <source>host growth factor</source>
        <translation>коэффициент размножения хозяев</translation>
    </message>
    <message>
        <source>host growth rate</source>
        <translation>скорость роста хозяев</translation>
    </message>
    <message>
        <source>interaction</source>
        <translation>взаимодействие</translation>
    </message>
    <message>
        <source>largest intake</source>
        <translation>наибольший рацион</translation>
    </message>
    <message>
        <source>leaving line</source>
        <translation>линия ухода</translation>
    </message>
    <message>
        <source>length of the year</source>
        <translation>длина года</translation>
    </message>
    <message>
        <source>lynx death rate</source>
        <translation>смертность рысей</translation>
    </message>
    <message>
        <source>lynx gain</source>
        <translation>прирост рысей</translation>
    </message>
    <message>
        <source>newcomers of each kind</source>
        <translation>приток особей каждого вида</translation>
    </message>
    <message>
        <source>no culling</source>
        <translation>без изъятия</translation>
    </message>
    <message>
        <source>partial migration</source>
        <translation>частичная миграция</translation>
    </message>
    <message>
        <source>pest growth rate</source>
        <translation>скорость роста вредителя</translation>
    </message>
    <message>
        <source>predation rate</source>
        <translation>интенсивность хищничества</translation>
    </message>
    <message>
        <source>predator death rate</source>
        <translation>смертность хищников</translation>
    </message>
    <message>
        <source>predator gain</source>
        <translation>прирост хищников</translation>
    </message>
    <message>
        <source>predator growth rate</source>
        <translation>скорость роста хищников</translation>
    </message>
    <message>
        <source>predator interference</source>
        <translation>интерференция хищников</translation>
    </message>
    <message>
        <source>predator loss rate</source>
        <translation>убыль хищников</translation>
    </message>
    <message>
        <source>predators are culled</source>
        <translation>хищников изымают</translation>
    </message>
    <message>
        <source>predators arrive</source>
        <translation>хищники приходят</translation>
    </message>
    <message>
        <source>predators migrate</source>
        <translation>хищники мигрируют</translation>
    </message>
    <message>
        <source>predators return</source>
        <translation>хищники возвращаются</translation>
    </message>
    <message>
        <source>prey alone</source>
        <translation>только жертвы</translation>
    </message>
    <message>
        <source>prey birth rate</source>
        <translation>рождаемость жертв</translation>
    </message>
    <message>
        <source>prey competition</source>
        <translation>конкуренция жертв</translation>
    </message>
    <message>
        <source>prey death rate</source>
        <translation>смертность жертв</translation>
    </message>
    <message>
        <source>prey eaten by one predator</source>
        <translation>рацион одного хищника</translation>
    </message>
    <message>
        <source>prey growth rate</source>
        <translation>скорость роста жертв</translation>
    </message>
    <message>
        <source>prey per predator</source>
        <translation>жертв на хищника</translation>
    </message>
    <message>
        <source>s does not move the nullclines, yet it decides stability. Raise it past about 0.26.</source>
        <translation>s не сдвигает нуль-изоклины, но определяет устойчивость. Поднимите его выше примерно 0.26.</translation>
    </message>
    <message>
        <source>saturation of the grazer</source>
        <translation>насыщение травоядных</translation>
    </message>
    <message>
        <source>saturation of the predator</source>
        <translation>насыщение хищников</translation>
    </message>
    <message>
        <source>searching area</source>
        <translation>площадь поиска</translation>
    </message>
    <message>
        <source>share in the refuge</source>
        <translation>доля в убежище</translation>
    </message>
    <message>
        <source>share of prey in the refuge</source>
        <translation>доля жертв в убежище</translation>
    </message>
    <message>
        <source>share that a spraying kills</source>
        <translation>доля, гибнущая при обработке</translation>
    </message>
    <message>
        <source>size of the habitat</source>
        <translation>размер местообитания</translation>
    </message>
    <message>
        <source>smallest viable group</source>
        <translation>наименьшая жизнеспособная группа</translation>
    </message>
    <message>
        <source>some prey stay</source>
        <translation>часть жертв остаётся</translation>
    </message>
    <message>
        <source>speed of migration</source>
        <translation>скорость миграции</translation>
    </message>
    <message>
        <source>strength of the seasons</source>
        <translation>сила сезонности</translation>
    </message>
    <message>
        <source>strength of the weather</source>
        <translation>сила погодных колебаний</translation>
    </message>
    <message>
        <source>the last ones leave</source>
        <translation>уходят последние</translation>
    </message>
    <message>
        <source>the paper derives q = 1 for predators that do better in the patch</source>
        <translation>в статье равенство q = 1 выведено для хищников, которым на участке лучше</translation>
    </message>
    <message>
        <source>the paper derives these regions for prey that do better in the patch</source>
        <translation>в статье эти области выведены для жертв, которым на участке лучше</translation>
    </message>
    <message>
        <source>the paper treats this case apart, in its section 7</source>
        <translation>в статье этот случай разобран отдельно, в разделе 7</translation>
    </message>
    <message>
        <source>the paper&apos;s results do not cover this</source>
        <translation>результаты статьи на этот случай не распространяются</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>порог</translation>
    </message>
    <message>
        <source>time between sprayings</source>
        <translation>время между обработками</translation>
    </message>
    <message>
        <source>use of the extra food</source>
        <translation>потребление дополнительного корма</translation>
    </message>
    <message>
        <source>wasps from one host</source>
        <translation>наездников с одного хозяина</translation>
    </message>
    <message>
        <source>weight of aurelia on caudatum</source>
        <translation>влияние aurelia на caudatum</translation>
    </message>
    <message>
        <source>weight of caudatum on aurelia</source>
        <translation>влияние caudatum на aurelia</translation>
    </message>
    <message>
        <source>λ above m/(a k)</source>
        <translation>λ больше m/(a k)</translation>
    </message>
    <message>
        <source>λ below m/(a k)</source>
        <translation>λ меньше m/(a k)</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>    95%: %1 to %2</source>
        <translation>    95%: от %1 до %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> и </translation>
    </message>
    <message>
        <source> before 0 = </source>
        <translation> до 0 = </translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source> from </source>
        <translation> начиная с </translation>
    </message>
    <message>
        <source> or </source>
        <translation> или </translation>
    </message>
    <message>
        <source> px</source>
        <translation> пикс.</translation>
    </message>
    <message>
        <source>%1 (%2 states)</source>
        <translation>%1 (состояний: %2)</translation>
    </message>
    <message>
        <source>%1 (uncertain)</source>
        <translation>%1 (под вопросом)</translation>
    </message>
    <message>
        <source>%1 = %2: %3 (%4)</source>
        <translation>%1 = %2: %3 (%4)</translation>
    </message>
    <message>
        <source>%1 already has a noise line.</source>
        <translation>Для %1 уже есть строка noise.</translation>
    </message>
    <message>
        <source>%1 already means something else, from line %2.</source>
        <translation>%1 уже означает другое, начиная со строки %2.</translation>
    </message>
    <message>
        <source>%1 at </source>
        <translation>%1 с интенсивностью </translation>
    </message>
    <message>
        <source>%1 at one return</source>
        <translation>%1 при одном возвращении</translation>
    </message>
    <message>
        <source>%1 at the next</source>
        <translation>%1 при следующем</translation>
    </message>
    <message>
        <source>%1 becomes infinite in finite time.</source>
        <translation>%1 обращается в бесконечность за конечное время.</translation>
    </message>
    <message>
        <source>%1 belongs in a mode or outside all blocks, not in a region.</source>
        <translation>%1 должно стоять в режиме или вне всех блоков, а не в области.</translation>
    </message>
    <message>
        <source>%1 belongs outside all blocks. Let it use a helper that differs between them.</source>
        <translation>%1 должно стоять вне всех блоков. Используйте в нём вспомогательную величину, разную в разных блоках.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 cannot be both an angle and nonnegative.</source>
        <translation>%1 не может быть одновременно углом и неотрицательной величиной.</translation>
    </message>
    <message>
        <source>%1 cannot be carried over here.</source>
        <translation>Здесь %1 перенести нельзя.</translation>
    </message>
    <message>
        <source>%1 cannot be carried over.</source>
        <translation>%1 перенести нельзя.</translation>
    </message>
    <message>
        <source>%1 cannot be carried over: only ordinary differential equations are read from a program.</source>
        <translation>%1 перенести нельзя: из программ читаются только обыкновенные дифференциальные уравнения.</translation>
    </message>
    <message>
        <source>%1 cannot be written in %2.</source>
        <translation>%1: это нельзя записать на языке %2.</translation>
    </message>
    <message>
        <source>%1 cannot stand here.</source>
        <translation>%1 не может здесь стоять.</translation>
    </message>
    <message>
        <source>%1 could be %2 or %3. Put a space between the factors.</source>
        <translation>%1 может означать %2 или %3. Поставьте пробел между множителями.</translation>
    </message>
    <message>
        <source>%1 could not be opened again.</source>
        <translation>Не удалось снова открыть %1.</translation>
    </message>
    <message>
        <source>%1 die out</source>
        <translation>%1 вымирают</translation>
    </message>
    <message>
        <source>%1 dies out</source>
        <translation>%1 вымирает</translation>
    </message>
    <message>
        <source>%1 does not change</source>
        <translation>%1 не меняется</translation>
    </message>
    <message>
        <source>%1 grows without bound.</source>
        <translation>%1 неограниченно растёт.</translation>
    </message>
    <message>
        <source>%1 has a rate, so it cannot also be computed. Paste the rates without the code that steps them.</source>
        <translation>Для %1 задана производная, поэтому вычислять эту величину ещё и напрямую нельзя. Вставьте правые части без кода, который делает шаги.</translation>
    </message>
    <message>
        <source>%1 has an equation, so no process can change it. Its processes alone give its equation.</source>
        <translation>Для %1 есть уравнение, поэтому процессы не могут менять эту переменную. Её уравнение должны задавать одни процессы.</translation>
    </message>
    <message>
        <source>%1 has no effect on what was observed, so the data cannot determine it.</source>
        <translation>%1 не влияет на наблюдаемые величины, поэтому по данным не определяется.</translation>
    </message>
    <message>
        <source>%1 has no entry %2.</source>
        <translation>В %1 нет элемента %2.</translation>
    </message>
    <message>
        <source>%1 has no equation in mode %2.</source>
        <translation>Для %1 нет уравнения в режиме %2.</translation>
    </message>
    <message>
        <source>%1 has no equation in region %2.</source>
        <translation>Для %1 нет уравнения в области %2.</translation>
    </message>
    <message>
        <source>%1 has no equation, and is no function that can be carried over.</source>
        <translation>Для %1 нет уравнения, и это не функция, которую можно перенести.</translation>
    </message>
    <message>
        <source>%1 has no equation, so it has no rate.</source>
        <translation>Для %1 нет уравнения, поэтому нет и производной.</translation>
    </message>
    <message>
        <source>%1 has no meaning in a model.</source>
        <translation>%1 не имеет смысла в модели.</translation>
    </message>
    <message>
        <source>%1 has no next value.</source>
        <translation>У %1 нет следующего значения.</translation>
    </message>
    <message>
        <source>%1 has no value in mode %2.</source>
        <translation>Для %1 нет значения в режиме %2.</translation>
    </message>
    <message>
        <source>%1 has no value in region %2.</source>
        <translation>Для %1 нет значения в области %2.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 в %2</translation>
    </message>
    <message>
        <source>%1 in the model</source>
        <translation>%1 в модели</translation>
    </message>
    <message>
        <source>%1 in the next generation</source>
        <translation>%1 в следующем поколении</translation>
    </message>
    <message>
        <source>%1 is a function: write %2(…).</source>
        <translation>%1 — функция: пишите %2(…).</translation>
    </message>
    <message>
        <source>%1 is a word of the language, not a name.</source>
        <translation>%1 — ключевое слово, а не имя.</translation>
    </message>
    <message>
        <source>%1 is already defined on line %2.</source>
        <translation>%1 уже определено в строке %2.</translation>
    </message>
    <message>
        <source>%1 is ambiguous. Write %2%3 or %2.%3.</source>
        <translation>Запись %1 неоднозначна. Пишите %2%3 или %2.%3.</translation>
    </message>
    <message>
        <source>%1 is changed twice.</source>
        <translation>%1 изменяется дважды.</translation>
    </message>
    <message>
        <source>%1 is given two values.</source>
        <translation>Для %1 заданы два значения.</translation>
    </message>
    <message>
        <source>%1 is missing in the first row, so it starts at its first value, %2.</source>
        <translation>В первой строке нет значения %1, поэтому начальным взято первое имеющееся: %2.</translation>
    </message>
    <message>
        <source>%1 is named twice among those to fit.</source>
        <translation>%1 встречается среди подбираемых дважды.</translation>
    </message>
    <message>
        <source>%1 is never observed and has no start, so it starts at %2.</source>
        <translation>Для %1 нет ни наблюдений, ни начального значения, поэтому взято %2.</translation>
    </message>
    <message>
        <source>%1 is no command of XPPAUT.</source>
        <translation>%1 не является командой XPPAUT.</translation>
    </message>
    <message>
        <source>%1 is no function. For a product, write &apos;*&apos;.</source>
        <translation>%1 — не функция. Для произведения пишите &apos;*&apos;.</translation>
    </message>
    <message>
        <source>%1 is no variable, so it has no rate.</source>
        <translation>%1 — не переменная, поэтому производной нет.</translation>
    </message>
    <message>
        <source>%1 is nonnegative, so it cannot start at %2.</source>
        <translation>Переменная %1 неотрицательна, поэтому её начальное значение не может быть равно %2.</translation>
    </message>
    <message>
        <source>%1 is nonnegative, so it cannot start below 0.</source>
        <translation>Переменная %1 неотрицательна, поэтому её начальное значение не может быть меньше 0.</translation>
    </message>
    <message>
        <source>%1 is not a date like the others.</source>
        <translation>%1 не является датой того же вида, что остальные.</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 не является конечным числом.</translation>
    </message>
    <message>
        <source>%1 is not a number. Leave the cell empty, or write NA, if the value is missing.</source>
        <translation>%1 не является числом. Если значения нет, оставьте ячейку пустой или напишите NA.</translation>
    </message>
    <message>
        <source>%1 is not a parameter; the model has %2.</source>
        <translation>%1 — не параметр; в модели есть %2.</translation>
    </message>
    <message>
        <source>%1 is not a parameter; the model has none.</source>
        <translation>%1 — не параметр; в модели нет параметров.</translation>
    </message>
    <message>
        <source>%1 is not a variable; the model has %2.</source>
        <translation>%1 — не переменная; в модели есть %2.</translation>
    </message>
    <message>
        <source>%1 is not carried over. Write it as a &apos;when&apos; or &apos;nonnegative&apos; line.</source>
        <translation>%1 не переносится. Запишите это строкой &apos;when&apos; или &apos;nonnegative&apos;.</translation>
    </message>
    <message>
        <source>%1 is on two axes.</source>
        <translation>%1 стоит на двух осях.</translation>
    </message>
    <message>
        <source>%1 is part of the state, but has no rate.</source>
        <translation>%1 входит в состояние, но не имеет производной.</translation>
    </message>
    <message>
        <source>%1 may be used at t, or at t less a lag.</source>
        <translation>%1 можно брать в момент t или t минус запаздывание.</translation>
    </message>
    <message>
        <source>%1 must be a table of at least %2 points.</source>
        <translation>%1 должно быть таблицей с числом точек не меньше %2.</translation>
    </message>
    <message>
        <source>%1 oscillations</source>
        <translation>колебательных режимов: %1</translation>
    </message>
    <message>
        <source>%1 rests on its bound, %2. The data would take it further; widen its range to allow that.</source>
        <translation>%1 упирается в границу %2. Данные уводят значение дальше; чтобы это разрешить, расширьте диапазон.</translation>
    </message>
    <message>
        <source>%1 rows have no time, and are left out.</source>
        <translation>Строки без времени опущены (всего %1).</translation>
    </message>
    <message>
        <source>%1 rows. %2</source>
        <translation>Строк: %1. %2</translation>
    </message>
    <message>
        <source>%1 stable states</source>
        <translation>устойчивых состояний: %1</translation>
    </message>
    <message>
        <source>%1 takes %2 value, not %3.</source>
        <translation>%1: значений должно быть %2, а не %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 values, not %3.</source>
        <translation>%1: значений должно быть %2, а не %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 values.</source>
        <translation>%1: число аргументов должно быть равно %2.</translation>
    </message>
    <message>
        <source>%1 values are 0 or less and have no logarithm, so they are left out.</source>
        <translation>Значения, не превосходящие 0, не имеют логарифма и опущены (всего %1).</translation>
    </message>
    <message>
        <source>%1 without %2</source>
        <translation>%1 без %2</translation>
    </message>
    <message>
        <source>%1% of the view: %2</source>
        <translation>%1% видимой области: %2</translation>
    </message>
    <message>
        <source>%1&apos; has no value here.</source>
        <translation>Здесь значение %1&apos; не определено.</translation>
    </message>
    <message>
        <source>%1, and cannot go on</source>
        <translation>%1, и не продолжается</translation>
    </message>
    <message>
        <source>%1, and stays</source>
        <translation>%1, и остаётся</translation>
    </message>
    <message>
        <source>%1, observed</source>
        <translation>%1, наблюдения</translation>
    </message>
    <message>
        <source>%1, rising</source>
        <translation>%1, при возрастании</translation>
    </message>
    <message>
        <source>%1, such as %2</source>
        <translation>%1, например %2</translation>
    </message>
    <message>
        <source>%1: %2 rows. %3</source>
        <translation>%1, строк: %2. %3</translation>
    </message>
    <message>
        <source>%1: logarithmic</source>
        <translation>%1: логарифмическая шкала</translation>
    </message>
    <message>
        <source>%1: mean %2, from %3 to %4</source>
        <translation>%1: среднее %2, от %3 до %4</translation>
    </message>
    <message>
        <source>%1[*] – Ecophase</source>
        <translation>%1[*] – Ecophase</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;О программе</translation>
    </message>
    <message>
        <source>&amp;Again, with other luck</source>
        <translation>&amp;Ещё раз, с другим случаем</translation>
    </message>
    <message>
        <source>&amp;Capture scene</source>
        <translation>&amp;Сохранить сцену</translation>
    </message>
    <message>
        <source>&amp;Clear all</source>
        <translation>Убрать &amp;все</translation>
    </message>
    <message>
        <source>&amp;Compare in panels…</source>
        <translation>С&amp;равнить на панелях…</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>&amp;Копировать рисунок</translation>
    </message>
    <message>
        <source>&amp;Delete the selected</source>
        <translation>&amp;Удалить выбранную</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>&amp;Экспорт рисунка…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Fill the view</source>
        <translation>&amp;Заполнить область</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;Hide the time cursor</source>
        <translation>Скрыть &amp;курсор времени</translation>
    </message>
    <message>
        <source>&amp;Intervene…</source>
        <translation>В&amp;мешаться…</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Слои</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Урок</translation>
    </message>
    <message>
        <source>&amp;Models…</source>
        <translation>&amp;Модели…</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>&amp;Новая модель</translation>
    </message>
    <message>
        <source>&amp;Next scene</source>
        <translation>С&amp;ледующая сцена</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>&amp;Orbits</source>
        <translation>&amp;Траектории</translation>
    </message>
    <message>
        <source>&amp;Paste equations or data</source>
        <translation>&amp;Вставить уравнения или данные</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Пуск или пауза</translation>
    </message>
    <message>
        <source>&amp;Plots</source>
        <translation>&amp;Графики</translation>
    </message>
    <message>
        <source>&amp;Previous scene</source>
        <translation>&amp;Предыдущая сцена</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>&amp;Reset view</source>
        <translation>&amp;Исходный вид</translation>
    </message>
    <message>
        <source>&amp;Reveal the answer</source>
        <translation>&amp;Открыть ответ</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Клавиши</translation>
    </message>
    <message>
        <source>&amp;Side panel</source>
        <translation>&amp;Боковая панель</translation>
    </message>
    <message>
        <source>&amp;Sketch a prediction</source>
        <translation>&amp;Нарисовать прогноз</translation>
    </message>
    <message>
        <source>&amp;Title…</source>
        <translation>&amp;Заголовок…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&apos;delay&apos; takes a variable and a lag.</source>
        <translation>&apos;delay&apos; принимает переменную и запаздывание.</translation>
    </message>
    <message>
        <source>&apos;diff&apos; differentiates by a variable, a parameter or t.</source>
        <translation>&apos;diff&apos; дифференцирует по переменной, параметру или t.</translation>
    </message>
    <message>
        <source>&apos;headings&apos; must name the time and at least one more column.</source>
        <translation>В &apos;headings&apos; нужно назвать время и ещё хотя бы один столбец.</translation>
    </message>
    <message>
        <source>&apos;mod&apos; with a negative modulus is not supported.</source>
        <translation>&apos;mod&apos; с отрицательным модулем не поддерживается.</translation>
    </message>
    <message>
        <source>&apos;nonnegative&apos; is left out: nothing holds a variable at 0.</source>
        <translation>&apos;nonnegative&apos; опущено: ничто не удерживает переменную в 0.</translation>
    </message>
    <message>
        <source>&apos;t&apos; is time and cannot be defined.</source>
        <translation>&apos;t&apos; — это время, его нельзя определять.</translation>
    </message>
    <message>
        <source>(%1) repeats</source>
        <translation>(%1) повторяется</translation>
    </message>
    <message>
        <source>, subcritical (l₁ = %1)</source>
        <translation>, субкритическая (l₁ = %1)</translation>
    </message>
    <message>
        <source>, supercritical (l₁ = %1)</source>
        <translation>, суперкритическая (l₁ = %1)</translation>
    </message>
    <message>
        <source>--columns: there are no data. Give them with --data.</source>
        <translation>--columns: данных нет. Задайте их с помощью --data.</translation>
    </message>
    <message>
        <source>--method needs the size of its steps, such as --step 0.1.</source>
        <translation>Для --method нужна величина шага, например --step 0.1.</translation>
    </message>
    <message>
        <source>--period is for a model with generations.</source>
        <translation>--period предназначен для моделей с поколениями.</translation>
    </message>
    <message>
        <source>--seed and --runs need --random.</source>
        <translation>Для --seed и --runs нужен --random.</translation>
    </message>
    <message>
        <source>--size: expected a width and a height in pixels, such as 1600x1200, or slide, column or page.</source>
        <translation>--size: ожидались ширина и высота в пикселях, например 1600x1200, либо slide, column или page.</translation>
    </message>
    <message>
        <source>--step: this would list more than the limit of %1 rows for an orbit.</source>
        <translation>--step: число строк для одной траектории превысило бы предел (%1).</translation>
    </message>
    <message>
        <source>1 letter</source>
        <translation>1 букве</translation>
    </message>
    <message>
        <source>2 letters</source>
        <translation>2 буквам</translation>
    </message>
    <message>
        <source>3 letters</source>
        <translation>3 буквам</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Трёхмерный вид</translation>
    </message>
    <message>
        <source>4 letters</source>
        <translation>4 буквам</translation>
    </message>
    <message>
        <source>5 letters</source>
        <translation>5 буквам</translation>
    </message>
    <message>
        <source>6 letters</source>
        <translation>6 буквам</translation>
    </message>
    <message>
        <source>90% of %1 runs</source>
        <translation>90% реализаций из %1</translation>
    </message>
    <message>
        <source>90% of the runs&apos; time</source>
        <translation>90% времени реализаций</translation>
    </message>
    <message>
        <source>95% band of the fit</source>
        <translation>95%-ная полоса подгонки</translation>
    </message>
    <message>
        <source>; peaks %1 later</source>
        <translation>; пик позже на %1</translation>
    </message>
    <message>
        <source>A %1 closes nothing.</source>
        <translation>%1 ничего не закрывает.</translation>
    </message>
    <message>
        <source>A %1 curve could not be followed.</source>
        <translation>Не удалось продолжить кривую «%1».</translation>
    </message>
    <message>
        <source>A %1 is never closed.</source>
        <translation>Для %1 нет закрывающей пары.</translation>
    </message>
    <message>
        <source>A &amp;scale for each time series</source>
        <translation>Своя &amp;шкала для каждого ряда</translation>
    </message>
    <message>
        <source>A &apos;[&apos; is never closed.</source>
        <translation>Скобка &apos;[&apos; не закрыта.</translation>
    </message>
    <message>
        <source>A &apos;history&apos;</source>
        <translation>Предыстория (&apos;history&apos;)</translation>
    </message>
    <message>
        <source>A 3D view needs at least two variables.</source>
        <translation>Для трёхмерного вида нужны хотя бы две переменные.</translation>
    </message>
    <message>
        <source>A GIF may be at most %1 pixels on each side.</source>
        <translation>Сторона GIF не может превышать %1 пикс.</translation>
    </message>
    <message>
        <source>A PNG or SVG then reopens as the live scene, with all scenes and captions</source>
        <translation>Тогда PNG или SVG откроется как живая сцена, со всеми сценами и пояснениями</translation>
    </message>
    <message>
        <source>A WhenEvent can be carried over only if it sets variables, each from the old state.</source>
        <translation>WhenEvent можно перенести, только если оно задаёт переменные, каждую по прежнему состоянию.</translation>
    </message>
    <message>
        <source>A bracket</source>
        <translation>Скобка</translation>
    </message>
    <message>
        <source>A bracket holds one value.</source>
        <translation>В скобках должно быть одно значение.</translation>
    </message>
    <message>
        <source>A branch could not be followed beyond %1 = %2.</source>
        <translation>Ветвь не удалось продолжить дальше %1 = %2.</translation>
    </message>
    <message>
        <source>A call that changes its argument cannot be carried over.</source>
        <translation>Вызов, изменяющий свой аргумент, перенести нельзя.</translation>
    </message>
    <message>
        <source>A control character has no meaning in a model.</source>
        <translation>Управляющий символ не имеет смысла в модели.</translation>
    </message>
    <message>
        <source>A decimal point stands apart from its digits.</source>
        <translation>Десятичная точка отделена от своих цифр.</translation>
    </message>
    <message>
        <source>A document may have at most %1 scenes.</source>
        <translation>Число сцен в документе не может превышать %1.</translation>
    </message>
    <message>
        <source>A document needs the line &apos;format = 1&apos; and a &apos;model&apos;.</source>
        <translation>В документе должны быть строка &apos;format = 1&apos; и &apos;model&apos;.</translation>
    </message>
    <message>
        <source>A file for every scene</source>
        <translation>По файлу на сцену</translation>
    </message>
    <message>
        <source>A film of time needs an orbit. Launch one, or film a parameter&apos;s sweep.</source>
        <translation>Для анимации по времени нужна траектория. Запустите её или анимируйте изменение параметра.</translation>
    </message>
    <message>
        <source>A formula may be nested at most %1 deep.</source>
        <translation>Глубина вложенности формулы не может превышать %1.</translation>
    </message>
    <message>
        <source>A function whose arguments differ between regions</source>
        <translation>Функция, аргументы которой различаются по областям</translation>
    </message>
    <message>
        <source>A history cannot use a delayed value.</source>
        <translation>В предыстории нельзя использовать значения с запаздыванием.</translation>
    </message>
    <message>
        <source>A history that uses the start</source>
        <translation>Предыстория, зависящая от начальной точки</translation>
    </message>
    <message>
        <source>A lag is negative (%1): a model cannot look ahead.</source>
        <translation>Запаздывание отрицательно (%1): модель не может заглядывать в будущее.</translation>
    </message>
    <message>
        <source>A lag is not a finite number for these parameters.</source>
        <translation>При этих параметрах запаздывание не является конечным числом.</translation>
    </message>
    <message>
        <source>A lag must be made of parameters and numbers. For a product, write %1*(…).</source>
        <translation>Запаздывание должно состоять из параметров и чисел. Для произведения пишите %1*(…).</translation>
    </message>
    <message>
        <source>A line may have at most %1 names, numbers and signs. Split it with helpers.</source>
        <translation>Число имён, чисел и знаков в строке не может превышать %1. Разбейте её с помощью вспомогательных величин.</translation>
    </message>
    <message>
        <source>A line of a document may have at most %1 dots in a row of keys or text.</source>
        <translation>В строке документа число точек в цепочке ключей или тексте не может превышать %1.</translation>
    </message>
    <message>
        <source>A line of more than %1 characters</source>
        <translation>Строка длиннее %1 символов</translation>
    </message>
    <message>
        <source>A line such as a = 1 in the model makes a slider.</source>
        <translation>Строка вроде a = 1 в модели создаёт ползунок.</translation>
    </message>
    <message>
        <source>A loop that returns cannot be carried over.</source>
        <translation>Цикл с возвратом из функции перенести нельзя.</translation>
    </message>
    <message>
        <source>A map needs two parameters.</source>
        <translation>Для карты нужны два параметра.</translation>
    </message>
    <message>
        <source>A map of words compares from 1 to 16 letters, or 0 for how words end.</source>
        <translation>Карта слов сравнивает от 1 до 16 букв; 0 означает сравнение концов слов.</translation>
    </message>
    <message>
        <source>A map of words over the starts needs a variable on each axis.</source>
        <translation>Для карты слов по начальным точкам на каждой оси должна быть переменная.</translation>
    </message>
    <message>
        <source>A method with fixed steps needs a step above 0, and cannot have chance.</source>
        <translation>Методу с постоянным шагом нужен шаг больше 0, и случайность в нём невозможна.</translation>
    </message>
    <message>
        <source>A model has one independent variable; this has %1 and %2.</source>
        <translation>В модели одна независимая переменная, а здесь есть %1 и %2.</translation>
    </message>
    <message>
        <source>A model may have at most %1 definitions.</source>
        <translation>Число определений в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 delayed values.</source>
        <translation>Число значений с запаздыванием в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 modes.</source>
        <translation>Число режимов в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 parameters.</source>
        <translation>Число параметров в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 points, curves and shades.</source>
        <translation>Число точек, кривых и заливок в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 processes.</source>
        <translation>Число процессов в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 regions.</source>
        <translation>Число областей в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 starts.</source>
        <translation>Число начальных точек в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 switching surfaces.</source>
        <translation>Число поверхностей переключения в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 variables.</source>
        <translation>Число переменных в модели не может превышать %1.</translation>
    </message>
    <message>
        <source>A model may have at most %1 variables; this one has %2.</source>
        <translation>Число переменных в модели не может превышать %1, а здесь их %2.</translation>
    </message>
    <message>
        <source>A model may remember at most %1 earlier values.</source>
        <translation>Число прошлых значений, которые помнит модель, не может превышать %1.</translation>
    </message>
    <message>
        <source>A model needs at least one equation, such as x&apos; = x (1 - x).</source>
        <translation>В модели нужно хотя бы одно уравнение, например x&apos; = x (1 - x).</translation>
    </message>
    <message>
        <source>A model with a delay cannot run backward: the present does not determine the past.</source>
        <translation>Модель с запаздыванием нельзя обратить во времени: настоящее не определяет прошлого.</translation>
    </message>
    <message>
        <source>A model with generations has its own steps, so no method applies.</source>
        <translation>У модели с поколениями свои шаги, поэтому методы к ней неприменимы.</translation>
    </message>
    <message>
        <source>A model with generations has no modes. Use a variable that remembers, and if(…).</source>
        <translation>В модели с поколениями нет режимов. Используйте переменную для памяти и if(…).</translation>
    </message>
    <message>
        <source>A model with modes or resets cannot run backward: the present does not tell which switches came before.</source>
        <translation>Модель с режимами или скачками нельзя обратить во времени: по настоящему не узнать, какие переключения были раньше.</translation>
    </message>
    <message>
        <source>A name may have at most %1 letters.</source>
        <translation>Число букв в имени не может превышать %1.</translation>
    </message>
    <message>
        <source>A parameter and its range.</source>
        <translation>Параметр и его диапазон.</translation>
    </message>
    <message>
        <source>A picture must be from %1 to %2 pixels on each side, within the limit of %3 million pixels.</source>
        <translation>Стороны рисунка должны быть от %1 до %2 пикс., а всего — не более %3 млн пикселей.</translation>
    </message>
    <message>
        <source>A point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>A polygon needs two expressions for each of 2 to %1 corners.</source>
        <translation>У многоугольника должно быть от 2 до %1 вершин, по два выражения на каждую.</translation>
    </message>
    <message>
        <source>A process is written as in &apos;process birth at r x: x += 1&apos;.</source>
        <translation>Процесс записывается так: &apos;process birth at r x: x += 1&apos;.</translation>
    </message>
    <message>
        <source>A process runs in continuous time, so it cannot stand among generations.</source>
        <translation>Процесс идёт в непрерывном времени, поэтому в модели с поколениями он невозможен.</translation>
    </message>
    <message>
        <source>A raised minus needs raised digits after it.</source>
        <translation>После надстрочного минуса нужны надстрочные цифры.</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>Диапазон</translation>
    </message>
    <message>
        <source>A reset gives %1 no finite value.</source>
        <translation>После скачка у %1 нет конечного значения.</translation>
    </message>
    <message>
        <source>A reset whose condition is not one comparison</source>
        <translation>Скачок, условие которого не сводится к одному сравнению</translation>
    </message>
    <message>
        <source>A reset whose variables are computed from each other</source>
        <translation>Скачок, в котором переменные вычисляются друг через друга</translation>
    </message>
    <message>
        <source>A return map needs a model without delays, and any forcing must repeat.</source>
        <translation>Для отображения последования нужна модель без запаздываний, а внешнее воздействие должно быть периодическим.</translation>
    </message>
    <message>
        <source>A run ends at t = %1, and so does what is said of them all. %2</source>
        <translation>Одна из реализаций обрывается при t = %1, а с ней и сводка по всем. %2</translation>
    </message>
    <message>
        <source>A scale for each</source>
        <translation>Отдельные шкалы</translation>
    </message>
    <message>
        <source>A scene may have at most %1 notes, and as many polygons, insets and moved labels.</source>
        <translation>Число надписей в сцене не может превышать %1; то же для многоугольников, врезок и сдвинутых подписей.</translation>
    </message>
    <message>
        <source>A scene may have at most %1 orbits.</source>
        <translation>Число траекторий в сцене не может превышать %1.</translation>
    </message>
    <message>
        <source>A scene may have at most %1 panels.</source>
        <translation>Число панелей в сцене не может превышать %1.</translation>
    </message>
    <message>
        <source>A scene needs at least one plot, and may have each only once.</source>
        <translation>В сцене должен быть хотя бы один график, и каждый не более одного раза.</translation>
    </message>
    <message>
        <source>A second &apos;=&apos; cannot stand here. If two equations have run together, put each on its own line. To compare, write &apos;==&apos;.</source>
        <translation>Второй знак &apos;=&apos; здесь стоять не может. Если слились два уравнения, запишите каждое на своей строке. Для сравнения пишите &apos;==&apos;.</translation>
    </message>
    <message>
        <source>A set cannot turn differential equations into a map.</source>
        <translation>Набор не может превратить дифференциальные уравнения в отображение.</translation>
    </message>
    <message>
        <source>A share lies from 0 to 100%.</source>
        <translation>Доля лежит в пределах от 0 до 100%.</translation>
    </message>
    <message>
        <source>A start is given at t = 0, as in %1(0) = 1.</source>
        <translation>Начальное значение задаётся при t = 0, как в %1(0) = 1.</translation>
    </message>
    <message>
        <source>A start needs a value for each variable.</source>
        <translation>В начальной точке нужно значение каждой переменной.</translation>
    </message>
    <message>
        <source>A start; a variable left out is 0. May repeat.</source>
        <translation>Начальная точка; не указанная переменная равна 0. Можно повторять.</translation>
    </message>
    <message>
        <source>A subscript is empty.</source>
        <translation>Нижний индекс пуст.</translation>
    </message>
    <message>
        <source>A subscript is never closed.</source>
        <translation>Нижний индекс не закрыт.</translation>
    </message>
    <message>
        <source>A sweep of %1</source>
        <translation>Изменение %1</translation>
    </message>
    <message>
        <source>A switch or a reset forgets some deviations at once; their exponents may be any lower.</source>
        <translation>Переключение или скачок сразу гасит некоторые отклонения; их показатели могут быть сколь угодно меньше.</translation>
    </message>
    <message>
        <source>A table has from 2 to %1 points, joined by straight lines.</source>
        <translation>В таблице от 2 до %1 точек, соединённых отрезками.</translation>
    </message>
    <message>
        <source>A table may have at most %1 values.</source>
        <translation>Число значений в таблице не может превышать %1.</translation>
    </message>
    <message>
        <source>A value is missing for %1.</source>
        <translation>Не задано значение для %1.</translation>
    </message>
    <message>
        <source>About Ecophase</source>
        <translation>О программе Ecophase</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Ось абсцисс</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Add &amp;data…</source>
        <translation>Добавить &amp;данные…</translation>
    </message>
    <message>
        <source>Add --set %1=…</source>
        <translation>Добавьте --set %1=…</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>Добавить &amp;надпись…</translation>
    </message>
    <message>
        <source>Add a magnifying &amp;inset</source>
        <translation>Добавить &amp;врезку с увеличением</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>Добавить здесь надпись…</translation>
    </message>
    <message>
        <source>Add an &amp;arrow</source>
        <translation>Добавить &amp;стрелку</translation>
    </message>
    <message>
        <source>Add an arrow</source>
        <translation>Добавить стрелку</translation>
    </message>
    <message>
        <source>Add another orbit, whose start you can then type</source>
        <translation>Добавить траекторию, начальную точку которой можно затем ввести</translation>
    </message>
    <message>
        <source>Add data</source>
        <translation>Добавить данные</translation>
    </message>
    <message>
        <source>Add inset</source>
        <translation>Добавить врезку</translation>
    </message>
    <message>
        <source>Add note</source>
        <translation>Добавить надпись</translation>
    </message>
    <message>
        <source>Add orbit</source>
        <translation>Добавить траекторию</translation>
    </message>
    <message>
        <source>Add slider</source>
        <translation>Добавить ползунок</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Что подбирать</translation>
    </message>
    <message>
        <source>Adjust what is ticked until the orbit is closest to the data</source>
        <translation>Подбирать отмеченное, пока траектория не станет ближе всего к данным</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Ещё раз</translation>
    </message>
    <message>
        <source>Algebraic equations are not supported.</source>
        <translation>Алгебраические уравнения не поддерживаются.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>An array runs upward, over at most %1 indices.</source>
        <translation>Индексы массива идут по возрастанию, и их не больше %1.</translation>
    </message>
    <message>
        <source>An earlier generation is given by a whole number, as in N(t-1).</source>
        <translation>Прошлое поколение задаётся целым числом, как в N(t-1).</translation>
    </message>
    <message>
        <source>An equation without a derivative cannot be carried over.</source>
        <translation>Уравнение без производной перенести нельзя.</translation>
    </message>
    <message>
        <source>An even choice of the %1 rows is drawn.</source>
        <translation>Показана равномерная выборка строк (всего их %1).</translation>
    </message>
    <message>
        <source>An index is made of numbers and, in an array, of j; %1 cannot stand there.</source>
        <translation>Индекс состоит из чисел, а в массиве ещё из j; %1 там стоять не может.</translation>
    </message>
    <message>
        <source>An index or a length must be a fixed whole number.</source>
        <translation>Индекс или длина должны быть фиксированным целым числом.</translation>
    </message>
    <message>
        <source>An index that depends on %1 is not supported: it must be fixed.</source>
        <translation>Индекс, зависящий от %1, не поддерживается: он должен быть фиксированным.</translation>
    </message>
    <message>
        <source>An index with a sign can only count generations, as in N_{t+1}.</source>
        <translation>Индекс со знаком может только нумеровать поколения, как в N_{t+1}.</translation>
    </message>
    <message>
        <source>An inset needs the opposite corners &apos;from&apos; and &apos;to&apos; of a rectangle, and a size from 0.1 to 0.9.</source>
        <translation>Для врезки нужны противоположные углы прямоугольника &apos;from&apos; и &apos;to&apos; и размер от 0.1 до 0.9.</translation>
    </message>
    <message>
        <source>An orbit may have at most %1 interventions.</source>
        <translation>Число вмешательств на траектории не может превышать %1.</translation>
    </message>
    <message>
        <source>Angles with different periods</source>
        <translation>Углы с разными периодами</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>Анимация</translation>
    </message>
    <message>
        <source>Answer in JSON.</source>
        <translation>Вывести ответ в JSON.</translation>
    </message>
    <message>
        <source>Answer with the full data as CSV.</source>
        <translation>Вывести полные данные в CSV.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Применить</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>Как указано ниже</translation>
    </message>
    <message>
        <source>Ask first, reveal later</source>
        <translation>Сначала вопрос, потом ответ</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>Спросить в следующий раз</translation>
    </message>
    <message>
        <source>Assignments by index are not supported: %1.</source>
        <translation>Присваивания по индексу не поддерживаются: %1.</translation>
    </message>
    <message>
        <source>At %1 =</source>
        <translation>При %1 =</translation>
    </message>
    <message>
        <source>At %1.</source>
        <translation>В точке %1.</translation>
    </message>
    <message>
        <source>At most %1 runs are drawn.</source>
        <translation>Рисуется не более %1 реализаций.</translation>
    </message>
    <message>
        <source>At most %1 time series can be shown.</source>
        <translation>Число временных рядов не может превышать %1.</translation>
    </message>
    <message>
        <source>At t = %1: %2</source>
        <translation>При t = %1: %2</translation>
    </message>
    <message>
        <source>At time</source>
        <translation>В момент</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Band of a fit</source>
        <translation>Полоса подгонки</translation>
    </message>
    <message>
        <source>Basins</source>
        <translation>Области притяжения</translation>
    </message>
    <message>
        <source>Basins need a plane of two variables with starts in it.</source>
        <translation>Для областей притяжения нужна плоскость двух переменных с начальными точками в ней.</translation>
    </message>
    <message>
        <source>Basins: %1</source>
        <translation>Области притяжения: %1</translation>
    </message>
    <message>
        <source>Bautin</source>
        <translation>Баутин</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>Бифуркационная диаграмма</translation>
    </message>
    <message>
        <source>Bifurcation points</source>
        <translation>Точки бифуркации</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Чёрный</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Чёрно-белая</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Синий</translation>
    </message>
    <message>
        <source>Bogdanov–Takens</source>
        <translation>Богданов–Такенс</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>В обе стороны</translation>
    </message>
    <message>
        <source>Boundary value problems are not supported: %1.</source>
        <translation>Краевые задачи не поддерживаются: %1.</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Ветви</translation>
    </message>
    <message>
        <source>Build up, layer by layer</source>
        <translation>Показывать слой за слоем</translation>
    </message>
    <message>
        <source>By t = %1, %2 has died out in %3% of %4 runs (95%: %5 to %6%).</source>
        <translation>К моменту t = %1 популяция %2 вымерла в %3% реализаций из %4 (95%: от %5 до %6%).</translation>
    </message>
    <message>
        <source>C&amp;hance</source>
        <translation>С&amp;лучайность</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
    <message>
        <source>Cannot copy</source>
        <translation>Не удаётся скопировать</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>Не удаётся экспортировать</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>Не удаётся открыть</translation>
    </message>
    <message>
        <source>Cannot read the data</source>
        <translation>Не удаётся прочитать данные</translation>
    </message>
    <message>
        <source>Cannot recover</source>
        <translation>Не удаётся восстановить</translation>
    </message>
    <message>
        <source>Cannot save</source>
        <translation>Не удаётся сохранить</translation>
    </message>
    <message>
        <source>Caption of the scene</source>
        <translation>Пояснение к сцене</translation>
    </message>
    <message>
        <source>Capture as a new scene</source>
        <translation>Сохранить как новую сцену</translation>
    </message>
    <message>
        <source>Capture scene</source>
        <translation>Сохранить сцену</translation>
    </message>
    <message>
        <source>Cells along each side.</source>
        <translation>Число ячеек вдоль каждой стороны.</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Случайность</translation>
    </message>
    <message>
        <source>Chance is not available with delays, modes or &apos;when&apos; lines.</source>
        <translation>Случайность несовместима с запаздываниями, режимами и строками &apos;when&apos;.</translation>
    </message>
    <message>
        <source>Chance: %1</source>
        <translation>Случайность: %1</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Изменить %1</translation>
    </message>
    <message>
        <source>Change %1 from then on</source>
        <translation>Изменить %1 с этого момента</translation>
    </message>
    <message>
        <source>Change between the text as it was pasted and the model language</source>
        <translation>Переключиться между вставленным текстом и языком моделей</translation>
    </message>
    <message>
        <source>Change orbit</source>
        <translation>Изменить траекторию</translation>
    </message>
    <message>
        <source>Change profile</source>
        <translation>Изменить профиль</translation>
    </message>
    <message>
        <source>Change slider range</source>
        <translation>Изменить диапазон ползунка</translation>
    </message>
    <message>
        <source>Change start</source>
        <translation>Изменить начальную точку</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Изменить шаг</translation>
    </message>
    <message>
        <source>Change theme</source>
        <translation>Сменить тему</translation>
    </message>
    <message>
        <source>Change time span</source>
        <translation>Изменить промежуток времени</translation>
    </message>
    <message>
        <source>Change title</source>
        <translation>Изменить заголовок</translation>
    </message>
    <message>
        <source>Change view</source>
        <translation>Изменить вид</translation>
    </message>
    <message>
        <source>Changing a part of a matrix cannot be carried over.</source>
        <translation>Изменение части матрицы перенести нельзя.</translation>
    </message>
    <message>
        <source>Check a model and say what it holds.</source>
        <translation>Проверить модель и показать её состав.</translation>
    </message>
    <message>
        <source>Choose an expression and the name to plot it against.</source>
        <translation>Выберите выражение и величину, по которой строить его график.</translation>
    </message>
    <message>
        <source>Choose another model (Ctrl+G)</source>
        <translation>Выбрать другую модель (Ctrl+G)</translation>
    </message>
    <message>
        <source>Choose at least one plot.</source>
        <translation>Выберите хотя бы один график.</translation>
    </message>
    <message>
        <source>Choose from 1 to %1 parameters or start values to fit.</source>
        <translation>Выберите для подбора параметры или начальные значения, числом от 1 до %1.</translation>
    </message>
    <message>
        <source>Choose one column as the time, and at least one for a variable.</source>
        <translation>Выберите один столбец для времени и хотя бы один для переменной.</translation>
    </message>
    <message>
        <source>Choose sliders</source>
        <translation>Выбрать ползунки</translation>
    </message>
    <message>
        <source>Choose what to fit</source>
        <translation>Выбрать, что подбирать</translation>
    </message>
    <message>
        <source>Circular definition: %1.</source>
        <translation>Круговое определение: %1.</translation>
    </message>
    <message>
        <source>Circular definition: the condition of region %1 uses something that depends on the region.</source>
        <translation>Круговое определение: условие области %1 использует величину, которая зависит от области.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Убрать</translation>
    </message>
    <message>
        <source>Clear ghosts</source>
        <translation>Убрать тени</translation>
    </message>
    <message>
        <source>Clear interventions</source>
        <translation>Убрать вмешательства</translation>
    </message>
    <message>
        <source>Clear orbits</source>
        <translation>Убрать траектории</translation>
    </message>
    <message>
        <source>Click anywhere to launch an orbit.</source>
        <translation>Щёлкните в любом месте, чтобы выпустить траекторию.</translation>
    </message>
    <message>
        <source>Click in the plane to choose a point.</source>
        <translation>Щёлкните по плоскости, чтобы выбрать точку.</translation>
    </message>
    <message>
        <source>Click in the plane to choose the start whose word is mapped.</source>
        <translation>Щёлкните по плоскости, чтобы выбрать начальную точку для карты слов.</translation>
    </message>
    <message>
        <source>Click or tap the plane to launch an orbit, and drag its start to move it. Drag elsewhere to pan. Zoom with the wheel or with two fingers.</source>
        <translation>Щёлкните по плоскости или коснитесь её, чтобы запустить траекторию; начальную точку можно перетаскивать. Перетаскивание в другом месте сдвигает вид. Масштаб меняется колесом или двумя пальцами.</translation>
    </message>
    <message>
        <source>Click to launch an orbit. Drag a start to move it, drag elsewhere to pan, scroll to zoom.</source>
        <translation>Щелчок выпускает траекторию. Тяните начальную точку, чтобы сдвинуть её, фон — чтобы сдвинуть вид; колесо меняет масштаб.</translation>
    </message>
    <message>
        <source>Close the editor</source>
        <translation>Закрыть редактор</translation>
    </message>
    <message>
        <source>Code may be nested at most %1 deep.</source>
        <translation>Глубина вложенности кода не может превышать %1.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Цвет</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Палитра</translation>
    </message>
    <message>
        <source>Column %1 holds text, and is left out.</source>
        <translation>Столбец %1 содержит текст и опущен.</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Столбцы…</translation>
    </message>
    <message>
        <source>Commands (each has its own --help):</source>
        <translation>Команды (у каждой есть свой --help):</translation>
    </message>
    <message>
        <source>Compare in panels</source>
        <translation>Сравнить на панелях</translation>
    </message>
    <message>
        <source>Compare in panels…</source>
        <translation>Сравнить на панелях…</translation>
    </message>
    <message>
        <source>Compare logarithms</source>
        <translation>Сравнивать логарифмы</translation>
    </message>
    <message>
        <source>Compare values or their logarithms: %1.</source>
        <translation>Сравнивать значения или их логарифмы: %1.</translation>
    </message>
    <message>
        <source>Compiled libraries (&apos;export&apos;) are not supported.</source>
        <translation>Скомпилированные библиотеки (&apos;export&apos;) не поддерживаются.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Вычисление…</translation>
    </message>
    <message>
        <source>Continue equilibria and cycles in one parameter.</source>
        <translation>Продолжить равновесия и циклы по одному параметру.</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Линии уровня</translation>
    </message>
    <message>
        <source>Contours of %1.</source>
        <translation>Линии уровня %1.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Copy &amp;model as</source>
        <translation>Копировать &amp;модель как</translation>
    </message>
    <message>
        <source>Copy figure</source>
        <translation>Копировать рисунок</translation>
    </message>
    <message>
        <source>Copy the picture to the clipboard</source>
        <translation>Скопировать рисунок в буфер обмена</translation>
    </message>
    <message>
        <source>Could not write %1: %2.</source>
        <translation>Не удалось записать %1: %2.</translation>
    </message>
    <message>
        <source>Could not write to standard output.</source>
        <translation>Не удалось записать в стандартный вывод.</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Cull %1</source>
        <translation>Изъять часть %1</translation>
    </message>
    <message>
        <source>Cycle of undecided stability: period %1, multiplier %2</source>
        <translation>Цикл с невыясненной устойчивостью: период %1, мультипликатор %2</translation>
    </message>
    <message>
        <source>Cycle that attracts from one side (semistable): period %1, multiplier %2</source>
        <translation>Цикл, притягивающий с одной стороны (полуустойчивый): период %1, мультипликатор %2</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Циклы</translation>
    </message>
    <message>
        <source>Cycles of period %1 were sought by Newton&apos;s method.</source>
        <translation>Циклы периода %1 искались методом Ньютона.</translation>
    </message>
    <message>
        <source>Cycles: %1</source>
        <translation>Циклы: %1</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмная</translation>
    </message>
    <message>
        <source>Dash and dot</source>
        <translation>Штрихпунктирная</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Штриховая</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>Data may have at most %1 rows, %2 columns and %3 cells.</source>
        <translation>Пределы для данных: строк — %1, столбцов — %2, ячеек — %3.</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Данные: %1</translation>
    </message>
    <message>
        <source>Define the function %1(…), or write %1*(…) for a product.</source>
        <translation>Определите функцию %1(…) или пишите %1*(…) для произведения.</translation>
    </message>
    <message>
        <source>Define the names that have no value as parameters</source>
        <translation>Определить имена без значений как параметры</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Запаздывания</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Delete orbit</source>
        <translation>Удалить траекторию</translation>
    </message>
    <message>
        <source>Delete scene</source>
        <translation>Удалить сцену</translation>
    </message>
    <message>
        <source>Delete the orbit</source>
        <translation>Удалить траекторию</translation>
    </message>
    <message>
        <source>Delete this scene</source>
        <translation>Удалить эту сцену</translation>
    </message>
    <message>
        <source>Density of the runs</source>
        <translation>Плотность реализаций</translation>
    </message>
    <message>
        <source>Describe scene</source>
        <translation>Описать сцену</translation>
    </message>
    <message>
        <source>Diagram and map</source>
        <translation>Диаграмма и карта</translation>
    </message>
    <message>
        <source>Diagram of</source>
        <translation>Переменная</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Возможно, имелось в виду %1?</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Направление</translation>
    </message>
    <message>
        <source>Direction field</source>
        <translation>Поле направлений</translation>
    </message>
    <message>
        <source>Direction in time</source>
        <translation>Направление времени</translation>
    </message>
    <message>
        <source>Documents, models and figures (*.ecophase *.toml *.txt *.ode *.tex *.R *.r *.py *.m *.jl *.wl *.mpl *.png *.svg);;All files (*)</source>
        <translation>Документы, модели и рисунки (*.ecophase *.toml *.txt *.ode *.tex *.R *.r *.py *.m *.jl *.wl *.mpl *.png *.svg);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Пунктирная</translation>
    </message>
    <message>
        <source>Doubled cycles are followed only while they are stable, or nearly so.</source>
        <translation>Удвоенные циклы прослеживаются, лишь пока они устойчивы или почти устойчивы.</translation>
    </message>
    <message>
        <source>Each case needs a value, an &apos;&amp;&apos; and a condition.</source>
        <translation>В каждом случае нужны значение, &apos;&amp;&apos; и условие.</translation>
    </message>
    <message>
        <source>Ecophase %1

A phase-plane explorer for teaching predator–prey dynamics.

Free software under the GNU GPL, version 3 or later. Built with Qt, QCustomPlot, Eigen, Boost.Odeint, toml++ and Anti-Grain Geometry.</source>
        <translation>Ecophase %1

Программа для исследования фазовой плоскости при обучении динамике систем «хищник–жертва».

Свободная программа под лицензией GNU GPL версии 3 или более поздней. Использует Qt, QCustomPlot, Eigen, Boost.Odeint, toml++ и Anti-Grain Geometry.</translation>
    </message>
    <message>
        <source>Ecophase documents (*.ecophase *.toml)</source>
        <translation>Документы Ecophase (*.ecophase *.toml)</translation>
    </message>
    <message>
        <source>Ecophase ended with unsaved work from %1.</source>
        <translation>При завершении Ecophase осталась несохранённая работа от %1.</translation>
    </message>
    <message>
        <source>Edit &amp;equations</source>
        <translation>Изменить &amp;уравнения</translation>
    </message>
    <message>
        <source>Edit equations</source>
        <translation>Изменить уравнения</translation>
    </message>
    <message>
        <source>Edit note</source>
        <translation>Изменить надпись</translation>
    </message>
    <message>
        <source>Edit the text…</source>
        <translation>Изменить текст…</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Собственные значения</translation>
    </message>
    <message>
        <source>Eigenvalues at %1.</source>
        <translation>Собственные значения в точке %1.</translation>
    </message>
    <message>
        <source>Ends at t = %1. %2</source>
        <translation>Обрывается при t = %1. %2</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Уравнения</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Равновесия</translation>
    </message>
    <message>
        <source>Equilibria that are not isolated are left out.</source>
        <translation>Неизолированные положения равновесия опущены.</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>Оценки</translation>
    </message>
    <message>
        <source>Euler</source>
        <translation>Эйлер</translation>
    </message>
    <message>
        <source>Euler, Heun and Runge–Kutta steps</source>
        <translation>Шаги Эйлера, Хойна и Рунге–Кутты</translation>
    </message>
    <message>
        <source>Events follow ever faster and accumulate at this time.</source>
        <translation>События следуют всё чаще и накапливаются к этому моменту.</translation>
    </message>
    <message>
        <source>Expected %1 before the end of the line.</source>
        <translation>До конца строки ожидается %1.</translation>
    </message>
    <message>
        <source>Expected %1, not %2.</source>
        <translation>Ожидается %1, а не %2.</translation>
    </message>
    <message>
        <source>Expected &apos;-&gt; mode&apos; or &apos;: variable = value&apos; after the condition.</source>
        <translation>После условия ожидается &apos;-&gt; режим&apos; или &apos;: переменная = значение&apos;.</translation>
    </message>
    <message>
        <source>Expected &apos;table name file&apos; or &apos;table name % points low high formula&apos;.</source>
        <translation>Ожидается &apos;table имя файл&apos; или &apos;table имя % точек начало конец формула&apos;.</translation>
    </message>
    <message>
        <source>Expected += or -=.</source>
        <translation>Ожидается += или -=.</translation>
    </message>
    <message>
        <source>Expected a colon.</source>
        <translation>Ожидается двоеточие.</translation>
    </message>
    <message>
        <source>Expected a finite number.</source>
        <translation>Ожидается конечное число.</translation>
    </message>
    <message>
        <source>Expected a list in square brackets.</source>
        <translation>Ожидается список в квадратных скобках.</translation>
    </message>
    <message>
        <source>Expected a number here.</source>
        <translation>Здесь ожидается число.</translation>
    </message>
    <message>
        <source>Expected a single formula here.</source>
        <translation>Здесь ожидается одна формула.</translation>
    </message>
    <message>
        <source>Expected a single number here.</source>
        <translation>Здесь ожидается одно число.</translation>
    </message>
    <message>
        <source>Expected a table of numbers, such as: table f in [0, 1]: 3, 1.5, 2</source>
        <translation>Ожидается таблица чисел, например: table f in [0, 1]: 3, 1.5, 2</translation>
    </message>
    <message>
        <source>Expected a table, such as { x = 1 }.</source>
        <translation>Ожидается таблица, например { x = 1 }.</translation>
    </message>
    <message>
        <source>Expected a time, a colon and what happens, as in &apos;at t = 10: x = x/2&apos; or &apos;every 5: x = x/2&apos;.</source>
        <translation>Ожидаются момент, двоеточие и действие, как в &apos;at t = 10: x = x/2&apos; или &apos;every 5: x = x/2&apos;.</translation>
    </message>
    <message>
        <source>Expected a whole number from -1 to two billion.</source>
        <translation>Ожидается целое число от -1 до двух миллиардов.</translation>
    </message>
    <message>
        <source>Expected an equation such as x&apos; = …, or a definition such as a = 1.</source>
        <translation>Ожидается уравнение, например x&apos; = …, или определение, например a = 1.</translation>
    </message>
    <message>
        <source>Expected text in quotation marks.</source>
        <translation>Ожидается текст в кавычках.</translation>
    </message>
    <message>
        <source>Expected true or false.</source>
        <translation>Ожидается true или false.</translation>
    </message>
    <message>
        <source>Expected two numbers.</source>
        <translation>Ожидаются два числа.</translation>
    </message>
    <message>
        <source>Explore phase planes. With no command, the window opens.</source>
        <translation>Исследование фазовой плоскости. Без команды открывается окно.</translation>
    </message>
    <message>
        <source>Exponents are not computed for a model with both delays and switches.</source>
        <translation>Для модели, где есть и запаздывания, и переключения, показатели не вычисляются.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Export &amp;table as CSV</source>
        <translation>Экспорт &amp;таблицы в CSV</translation>
    </message>
    <message>
        <source>Export as a &amp;web page…</source>
        <translation>Экспорт в ве&amp;б-страницу…</translation>
    </message>
    <message>
        <source>Export as a web page</source>
        <translation>Экспорт в веб-страницу</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Экспорт рисунка</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Экспорт таблицы</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Выражения</translation>
    </message>
    <message>
        <source>Expressions may be nested at most %1 deep.</source>
        <translation>Глубина вложенности выражений не может превышать %1.</translation>
    </message>
    <message>
        <source>Extinction at t = %1.</source>
        <translation>Вымирание при t = %1.</translation>
    </message>
    <message>
        <source>Extinction by chance</source>
        <translation>Случайное вымирание</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Fi&amp;gure</source>
        <translation>&amp;Рисунок</translation>
    </message>
    <message>
        <source>Field and new starts</source>
        <translation>Поле и новые начальные точки</translation>
    </message>
    <message>
        <source>Field for %1.</source>
        <translation>Условия для поля: %1.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Рисунок</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Заполнить</translation>
    </message>
    <message>
        <source>Find limit cycles, with period and multiplier.</source>
        <translation>Найти предельные циклы, их периоды и мультипликаторы.</translation>
    </message>
    <message>
        <source>Find the attractors and their shares of the view.</source>
        <translation>Найти аттракторы и их доли в видимой области.</translation>
    </message>
    <message>
        <source>Find the equilibria in view, with their types.</source>
        <translation>Найти положения равновесия в видимой области и их типы.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Подогнать</translation>
    </message>
    <message>
        <source>Fit %1</source>
        <translation>Подбирать %1</translation>
    </message>
    <message>
        <source>Fit parameters and start values to data.</source>
        <translation>Подобрать параметры и начальные значения по данным.</translation>
    </message>
    <message>
        <source>Fixed steps are not available with delays, modes or &apos;when&apos; lines.</source>
        <translation>Постоянный шаг несовместим с запаздываниями, режимами и строками &apos;when&apos;.</translation>
    </message>
    <message>
        <source>Flowing particles</source>
        <translation>Движущиеся частицы</translation>
    </message>
    <message>
        <source>Follow orbits and print them as CSV.</source>
        <translation>Вычислить траектории и вывести их в CSV.</translation>
    </message>
    <message>
        <source>Follow orbits backward in time.</source>
        <translation>Вычислять траектории в обратном времени.</translation>
    </message>
    <message>
        <source>Following the code takes more than the limit of %1 steps.</source>
        <translation>Число шагов при разборе кода превышает предел (%1).</translation>
    </message>
    <message>
        <source>For a map: only cycles of this period.</source>
        <translation>Для отображения: только циклы этого периода.</translation>
    </message>
    <message>
        <source>For a start value, write: start %1 = …</source>
        <translation>Для начального значения пишите: start %1 = …</translation>
    </message>
    <message>
        <source>For a worksheet: starts and arrows, but no orbits or results</source>
        <translation>Для заданий: начальные точки и стрелки, но без траекторий и результатов</translation>
    </message>
    <message>
        <source>For errors that grow with the counts</source>
        <translation>Для ошибок, растущих вместе с численностью</translation>
    </message>
    <message>
        <source>For these parameters, an &apos;at&apos; or &apos;every&apos; line has no finite time or no period above 0.</source>
        <translation>При этих параметрах в строке &apos;at&apos; или &apos;every&apos; нет конечного момента или положительного периода.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Formulas go between dollar signs, as in $x^* = \frac{d}{c}$.</source>
        <translation>Формулы пишутся между знаками доллара, например $x^* = \frac{d}{c}$.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Вперёд</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Тени</translation>
    </message>
    <message>
        <source>Freeze as &amp;ghosts</source>
        <translation>Закрепить как &amp;тени</translation>
    </message>
    <message>
        <source>Freeze orbits</source>
        <translation>Закрепить траектории</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>Из точки %1.</translation>
    </message>
    <message>
        <source>Generation t</source>
        <translation>Поколение t</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Поколения</translation>
    </message>
    <message>
        <source>Generations are counted by %1 in an earlier line, and here by %2.</source>
        <translation>В одной из предыдущих строк поколения нумеруются буквой %1, а здесь — %2.</translation>
    </message>
    <message>
        <source>Generations cannot run backward: several states may lead to the same one.</source>
        <translation>Поколения нельзя обратить во времени: к одному состоянию могут вести несколько.</translation>
    </message>
    <message>
        <source>Generations jump, and have no flow to show for: %1.</source>
        <translation>Поколения сменяются скачком, потока нет, поэтому не показано: %1.</translation>
    </message>
    <message>
        <source>Give it one there, or outside all blocks.</source>
        <translation>Задайте его там или вне всех блоков.</translation>
    </message>
    <message>
        <source>Give only the events and the end of each orbit.</source>
        <translation>Выводить только события и конец каждой траектории.</translation>
    </message>
    <message>
        <source>Go back to the last text that worked</source>
        <translation>Вернуться к последнему работавшему тексту</translation>
    </message>
    <message>
        <source>Go back to the scene as it was</source>
        <translation>Вернуть сцену в прежний вид</translation>
    </message>
    <message>
        <source>Go on computing</source>
        <translation>Продолжить расчёт</translation>
    </message>
    <message>
        <source>Go to scene</source>
        <translation>Перейти к сцене</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Зелёный</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Серый</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Справка</translation>
    </message>
    <message>
        <source>Helpers that use each other in turn in different regions</source>
        <translation>Вспомогательные величины, которые в разных областях выражены друг через друга</translation>
    </message>
    <message>
        <source>Heun</source>
        <translation>Хойн</translation>
    </message>
    <message>
        <source>Hide the last layer</source>
        <translation>Скрыть последний слой</translation>
    </message>
    <message>
        <source>Hide the parameters&apos; values</source>
        <translation>Скрыть значения параметров</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>Андронов–Хопф</translation>
    </message>
    <message>
        <source>How long to follow orbits.</source>
        <translation>Промежуток времени для траекторий.</translation>
    </message>
    <message>
        <source>If commas are decimal commas too, save the file with semicolons between the cells.</source>
        <translation>Если запятые служат и десятичными, сохраните файл с точкой с запятой между ячейками.</translation>
    </message>
    <message>
        <source>If x is the independent variable, write dy/dx.</source>
        <translation>Если x — независимая переменная, пишите dy/dx.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>В %1: %2</translation>
    </message>
    <message>
        <source>In Python &apos;^&apos; is no power. Write &apos;**&apos;.</source>
        <translation>В Python &apos;^&apos; — не степень. Пишите &apos;**&apos;.</translation>
    </message>
    <message>
        <source>In a plot, Enter launches an orbit, Shift with an arrow moves its start, and Delete removes it. The arrows pan, and + and − zoom.</source>
        <translation>На графике Enter запускает траекторию, Shift со стрелкой двигает её начальную точку, Delete удаляет её. Стрелки сдвигают вид, + и − меняют масштаб.</translation>
    </message>
    <message>
        <source>In the data %1: </source>
        <translation>В данных %1: </translation>
    </message>
    <message>
        <source>In the long run the period is %1.</source>
        <translation>Установившийся период равен %1.</translation>
    </message>
    <message>
        <source>In the model, %1</source>
        <translation>В модели: %1</translation>
    </message>
    <message>
        <source>In the scene %1: </source>
        <translation>В сцене %1: </translation>
    </message>
    <message>
        <source>Included files are not supported.</source>
        <translation>Включаемые файлы не поддерживаются.</translation>
    </message>
    <message>
        <source>Indices and the lengths of sums keep the value %1 = %2.</source>
        <translation>В индексах и длинах сумм остаётся значение %1 = %2.</translation>
    </message>
    <message>
        <source>Integral equations are not supported.</source>
        <translation>Интегральные уравнения не поддерживаются.</translation>
    </message>
    <message>
        <source>Intervene</source>
        <translation>Вмешаться</translation>
    </message>
    <message>
        <source>Intervene at this time…</source>
        <translation>Вмешаться в этот момент…</translation>
    </message>
    <message>
        <source>Isoclines</source>
        <translation>Изоклины</translation>
    </message>
    <message>
        <source>It is not clear how far %1 reaches. Put its argument in brackets.</source>
        <translation>Неясно, на что распространяется %1. Заключите аргумент в скобки.</translation>
    </message>
    <message>
        <source>Jacobian for a constant history:</source>
        <translation>Матрица Якоби при постоянной предыстории:</translation>
    </message>
    <message>
        <source>Jacobian:</source>
        <translation>Матрица Якоби:</translation>
    </message>
    <message>
        <source>Join these comparisons with &apos;and&apos;.</source>
        <translation>Соедините эти сравнения словом &apos;and&apos;.</translation>
    </message>
    <message>
        <source>Journal column, 85 mm</source>
        <translation>Колонка журнала, 85 мм</translation>
    </message>
    <message>
        <source>Journal page, 170 mm</source>
        <translation>Полоса журнала, 170 мм</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Принять</translation>
    </message>
    <message>
        <source>Keep changes</source>
        <translation>Принять правки</translation>
    </message>
    <message>
        <source>Keep everything on the screen as a scene (Ctrl+K)</source>
        <translation>Сохранить всё, что на экране, как сцену (Ctrl+K)</translation>
    </message>
    <message>
        <source>Keep the document inside</source>
        <translation>Встроить документ</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Язык (Language)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Крупнее</translation>
    </message>
    <message>
        <source>Largest Lyapunov exponent: %1 ± %2.</source>
        <translation>Старший показатель Ляпунова: %1 ± %2.</translation>
    </message>
    <message>
        <source>Launch an orbit both ways</source>
        <translation>Выпустить траекторию в обе стороны</translation>
    </message>
    <message>
        <source>Launch orbit</source>
        <translation>Выпустить траекторию</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Leave the document out of the picture.</source>
        <translation>Не встраивать документ в рисунок.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Легенда</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Урок</translation>
    </message>
    <message>
        <source>Let the readers of a web page edit the equations.</source>
        <translation>Разрешить читателям веб-страницы править уравнения.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлая</translation>
    </message>
    <message>
        <source>Limit cycles</source>
        <translation>Предельные циклы</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Линия</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2&apos;(t) on the right is read as %2&apos; times t. For the rate, leave out (t).</source>
        <translation>Строка %1: %2&apos;(t) в правой части прочитано как %2&apos;, умноженное на t. Для производной уберите (t).</translation>
    </message>
    <message>
        <source>Line %1: %2/dt on the right is read as a quotient. For the rate, write %3&apos;.</source>
        <translation>Строка %1: %2/dt в правой части прочитано как частное. Для производной пишите %3&apos;.</translation>
    </message>
    <message>
        <source>Line %1: as in XPPAUT, %2 counts as %3.</source>
        <translation>Строка %1: как и в XPPAUT, %2 считается равным %3.</translation>
    </message>
    <message>
        <source>Line %1: skipped %2.</source>
        <translation>Строка %1: пропущено %2.</translation>
    </message>
    <message>
        <source>Line %1: skipped the start of %2, which is no variable.</source>
        <translation>Строка %1: пропущено начальное значение %2, так как это не переменная.</translation>
    </message>
    <message>
        <source>Line %1: the (%2) at its end is read as a factor. If it numbers the equation, remove it.</source>
        <translation>Строка %1: (%2) в её конце прочитано как множитель. Если это номер уравнения, уберите его.</translation>
    </message>
    <message>
        <source>Line %1: this fires whenever its condition is 0. XPPAUT notices that only if a step ends exactly there.</source>
        <translation>Строка %1: это срабатывает всякий раз, когда условие равно 0. XPPAUT замечает это, только если шаг кончается точно там.</translation>
    </message>
    <message>
        <source>Lines %1: %2</source>
        <translation>Строки %1: %2</translation>
    </message>
    <message>
        <source>List the built-in models and their scenes.</source>
        <translation>Перечислить встроенные модели и их сцены.</translation>
    </message>
    <message>
        <source>List the orbit at multiples of this time.</source>
        <translation>Выводить траекторию в моменты, кратные этому времени.</translation>
    </message>
    <message>
        <source>Lower end of %1</source>
        <translation>%1: нижняя граница</translation>
    </message>
    <message>
        <source>Lyapunov exponent %1: %2 ± %3</source>
        <translation>Показатель Ляпунова %1: %2 ± %3</translation>
    </message>
    <message>
        <source>Lyapunov exponents</source>
        <translation>Показатели Ляпунова</translation>
    </message>
    <message>
        <source>Lyapunov exponents belong to an orbit, and there is no start.</source>
        <translation>Показатели Ляпунова относятся к траектории, а начальной точки нет.</translation>
    </message>
    <message>
        <source>Lyapunov exponents: %1</source>
        <translation>Показатели Ляпунова: %1</translation>
    </message>
    <message>
        <source>MODEL is a preset&apos;s name, a file, or - for standard input.</source>
        <translation>MODEL — имя встроенной модели, файл или - для стандартного ввода.</translation>
    </message>
    <message>
        <source>Made with Ecophase, which is free software under the GNU GPL, version 3 or later.</source>
        <translation>Сделано в Ecophase — свободной программе под лицензией GNU GPL версии 3 или новее.</translation>
    </message>
    <message>
        <source>Magnify here</source>
        <translation>Увеличить это место</translation>
    </message>
    <message>
        <source>Magnify less</source>
        <translation>Увеличить слабее</translation>
    </message>
    <message>
        <source>Magnify more</source>
        <translation>Увеличить сильнее</translation>
    </message>
    <message>
        <source>Make %1 a slider</source>
        <translation>Ползунок для %1</translation>
    </message>
    <message>
        <source>Make %1 sliders</source>
        <translation>Ползунки для %1</translation>
    </message>
    <message>
        <source>Make the changes part of the scene</source>
        <translation>Внести изменения в сцену</translation>
    </message>
    <message>
        <source>Make the missing values sliders</source>
        <translation>Ползунки для недостающих значений</translation>
    </message>
    <message>
        <source>Make type and lines larger or smaller (1).</source>
        <translation>Увеличить или уменьшить шрифт и линии (1).</translation>
    </message>
    <message>
        <source>Manifolds</source>
        <translation>Многообразия</translation>
    </message>
    <message>
        <source>Manifolds are not computed with delays or with time in the equations.</source>
        <translation>При запаздываниях или явной зависимости от времени многообразия не вычисляются.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Map the long-term behaviour over two parameters.</source>
        <translation>Построить карту установившихся режимов по двум параметрам.</translation>
    </message>
    <message>
        <source>Markov processes are not supported.</source>
        <translation>Марковские процессы не поддерживаются.</translation>
    </message>
    <message>
        <source>Measure period, means, extremes and lags of orbits.</source>
        <translation>Измерить период, средние, экстремумы и сдвиги траекторий.</translation>
    </message>
    <message>
        <source>Measure the Lyapunov exponents of an orbit.</source>
        <translation>Вычислить показатели Ляпунова траектории.</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Измерения</translation>
    </message>
    <message>
        <source>Mode shown</source>
        <translation>Режим</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Model text</source>
        <translation>Текст модели</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Модели</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Режимы</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ещё</translation>
    </message>
    <message>
        <source>More for %1</source>
        <translation>Ещё для %1</translation>
    </message>
    <message>
        <source>More sliders</source>
        <translation>Другие ползунки</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Ниже</translation>
    </message>
    <message>
        <source>Move inset</source>
        <translation>Сдвинуть врезку</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Сдвинуть подпись</translation>
    </message>
    <message>
        <source>Move marker</source>
        <translation>Сдвинуть маркер</translation>
    </message>
    <message>
        <source>Move scene</source>
        <translation>Переместить сцену</translation>
    </message>
    <message>
        <source>Move start</source>
        <translation>Сдвинуть начальную точку</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Выше</translation>
    </message>
    <message>
        <source>Multipliers at %1; the largest has the size %2.</source>
        <translation>Мультипликаторы в точке %1; наибольший по модулю равен %2.</translation>
    </message>
    <message>
        <source>My work, for the desktop program</source>
        <translation>Моя работа — для программы Ecophase</translation>
    </message>
    <message>
        <source>Name a MODEL: a preset, a file, or - for standard input.</source>
        <translation>Укажите MODEL: встроенную модель, файл или - для стандартного ввода.</translation>
    </message>
    <message>
        <source>Name of the orbit</source>
        <translation>Название траектории</translation>
    </message>
    <message>
        <source>Name one parameter to vary, such as --vary K=1:10.</source>
        <translation>Укажите один изменяемый параметр, например --vary K=1:10.</translation>
    </message>
    <message>
        <source>Name the folder to write into, such as -o site.</source>
        <translation>Укажите папку для записи, например -o site.</translation>
    </message>
    <message>
        <source>Name the orbit…</source>
        <translation>Назвать траекторию…</translation>
    </message>
    <message>
        <source>Name the parameters and start values to fit with --free, such as --free a,b.</source>
        <translation>Укажите в --free подбираемые параметры и начальные значения, например --free a,b.</translation>
    </message>
    <message>
        <source>Name the picture to write, such as -o figure.svg.</source>
        <translation>Укажите файл рисунка, например -o figure.svg.</translation>
    </message>
    <message>
        <source>Name two parameters to vary, such as --vary K=1:10 --vary m=0.1:1.</source>
        <translation>Укажите два изменяемых параметра, например --vary K=1:10 --vary m=0.1:1.</translation>
    </message>
    <message>
        <source>Nearby orbits drift apart, as in chaos.</source>
        <translation>Близкие траектории расходятся, как при хаосе.</translation>
    </message>
    <message>
        <source>Nearby orbits gather.</source>
        <translation>Близкие траектории сближаются.</translation>
    </message>
    <message>
        <source>Nearby orbits neither part nor gather, within the error.</source>
        <translation>В пределах погрешности близкие траектории не расходятся и не сближаются.</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Новое значение</translation>
    </message>
    <message>
        <source>Next scene (Page Down)</source>
        <translation>Следующая сцена (Page Down)</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Далее: %1</translation>
    </message>
    <message>
        <source>No bifurcation was found on the branches shown.</source>
        <translation>На показанных ветвях бифуркаций не найдено.</translation>
    </message>
    <message>
        <source>No column bears the name or label of a variable. Assign them, such as with --columns %1=%2.</source>
        <translation>Ни один столбец не назван именем или подписью переменной. Сопоставьте их, например: --columns %1=%2.</translation>
    </message>
    <message>
        <source>No column of the data belongs to a variable or a helper.</source>
        <translation>Ни один столбец данных не относится к переменной или вспомогательной величине.</translation>
    </message>
    <message>
        <source>No cycle was found.</source>
        <translation>Циклы не найдены.</translation>
    </message>
    <message>
        <source>No differential equation was found in it.</source>
        <translation>Дифференциальных уравнений в тексте не найдено.</translation>
    </message>
    <message>
        <source>No heading bears a name or label of the model, so the columns are taken in order.</source>
        <translation>Ни один заголовок не совпадает с именем или подписью из модели, поэтому столбцы взяты по порядку.</translation>
    </message>
    <message>
        <source>No limit cycle was found. </source>
        <translation>Предельные циклы не найдены. </translation>
    </message>
    <message>
        <source>No mode&apos;s &apos;where&apos; holds at the start.</source>
        <translation>В начальной точке не выполнено условие &apos;where&apos; ни одного режима.</translation>
    </message>
    <message>
        <source>No orbit came back to this section.</source>
        <translation>Ни одна траектория не вернулась на это сечение.</translation>
    </message>
    <message>
        <source>No orbit is selected.</source>
        <translation>Траектория не выбрана.</translation>
    </message>
    <message>
        <source>No period was found. Over the time span:</source>
        <translation>Период не найден. За весь промежуток времени:</translation>
    </message>
    <message>
        <source>No section with one coordinate was found. In the plane, name a line such as y = 1.</source>
        <translation>Одномерное сечение не найдено. На плоскости укажите прямую, например y = 1.</translation>
    </message>
    <message>
        <source>No values were found for which the orbit reaches all the data. Try other first guesses.</source>
        <translation>Не найдено значений, при которых траектория доходит до всех данных. Попробуйте другие начальные приближения.</translation>
    </message>
    <message>
        <source>No values were given for %1. Their sliders start at guesses.</source>
        <translation>Не заданы значения для %1. Начальные положения ползунков выбраны наугад.</translation>
    </message>
    <message>
        <source>No variable can die out: none is nonnegative and stays at 0 once it is there.</source>
        <translation>Ни одна переменная не может вымереть: нет неотрицательной, которая, достигнув 0, там остаётся.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Шум</translation>
    </message>
    <message>
        <source>Noise (&apos;gill&apos;) is not supported.</source>
        <translation>Шум (&apos;gill&apos;) не поддерживается.</translation>
    </message>
    <message>
        <source>Noise is not supported: %1.</source>
        <translation>Шум не поддерживается: %1.</translation>
    </message>
    <message>
        <source>None was found in this view.</source>
        <translation>В видимой области не найдены.</translation>
    </message>
    <message>
        <source>Not sought: the equations depend on time.</source>
        <translation>Не ищутся: уравнения зависят от времени.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Надпись</translation>
    </message>
    <message>
        <source>Nothing can follow the case &apos;otherwise&apos;.</source>
        <translation>После случая &apos;otherwise&apos; ничего стоять не может.</translation>
    </message>
    <message>
        <source>Nothing happens between generations. Put the condition into the equation, with if(…).</source>
        <translation>Между поколениями ничего не происходит. Внесите условие в уравнение с помощью if(…).</translation>
    </message>
    <message>
        <source>Nothing of its kind is defined %1 places after %2.</source>
        <translation>Со сдвигом %1 от %2 не определено величины того же рода.</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Пока пусто</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Нуль-изоклины</translation>
    </message>
    <message>
        <source>Observations, as CSV or TSV.</source>
        <translation>Наблюдения в формате CSV или TSV.</translation>
    </message>
    <message>
        <source>Of %1 runs, with 95% intervals.</source>
        <translation>Число реализаций: %1; интервалы 95%.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Одно из: %1.</translation>
    </message>
    <message>
        <source>One of %1. May repeat.</source>
        <translation>Одно из: %1. Можно повторять.</translation>
    </message>
    <message>
        <source>One scale for all</source>
        <translation>Общая шкала</translation>
    </message>
    <message>
        <source>One variable without delays or resets cannot oscillate.</source>
        <translation>Одна переменная без запаздываний и скачков не может колебаться.</translation>
    </message>
    <message>
        <source>Only %1 equilibria are listed; narrow the view for the rest.</source>
        <translation>Перечислены не все положения равновесия (только %1); чтобы увидеть остальные, сузьте область.</translation>
    </message>
    <message>
        <source>Only %1 equilibria are shown; zoom in for the rest.</source>
        <translation>Показаны не все положения равновесия (только %1); чтобы увидеть остальные, увеличьте масштаб.</translation>
    </message>
    <message>
        <source>Only manifolds that are curves are drawn.</source>
        <translation>Рисуются только одномерные многообразия.</translation>
    </message>
    <message>
        <source>Only parameters and numbers may give a time or a period.</source>
        <translation>Момент или период можно задать только параметрами и числами.</translation>
    </message>
    <message>
        <source>Only parameters and numbers may stand here.</source>
        <translation>Здесь могут стоять только параметры и числа.</translation>
    </message>
    <message>
        <source>Only the first curves of cycles are shown.</source>
        <translation>Показаны только первые кривые для циклов.</translation>
    </message>
    <message>
        <source>Only the selected start is written, and it runs forward.</source>
        <translation>Записана только выбранная начальная точка, и время идёт вперёд.</translation>
    </message>
    <message>
        <source>Only values that are all given at one moment can be carried over.</source>
        <translation>Перенести можно только значения, заданные в один и тот же момент.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыть</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Н&amp;едавние</translation>
    </message>
    <message>
        <source>Open it as a file to keep its axes, its sets and its start time too.</source>
        <translation>Откройте его как файл, чтобы сохранить также оси, наборы и начальный момент.</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Оранжевый</translation>
    </message>
    <message>
        <source>Orbit %1 ends as %2 at t = %3. %4</source>
        <translation>Траектория %1 обрывается при t = %3 (%2). %4</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>Траектории</translation>
    </message>
    <message>
        <source>Orbits go %1.</source>
        <translation>Траектории идут %1.</translation>
    </message>
    <message>
        <source>Orbits were followed, and unstable cycles up to period 8 were sought by Newton&apos;s method.</source>
        <translation>Прослеживались траектории, а неустойчивые циклы до периода 8 искались методом Ньютона.</translation>
    </message>
    <message>
        <source>Orbits with chance or with fixed steps run only forward.</source>
        <translation>Траектории со случайностью или с постоянным шагом идут только вперёд.</translation>
    </message>
    <message>
        <source>Over all its modes and regions, the model has more than the limit of %1 operations.</source>
        <translation>По всем режимам и областям число операций в модели превышает предел (%1).</translation>
    </message>
    <message>
        <source>P&amp;resent</source>
        <translation>По&amp;каз</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Сдвинуть вид</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Панель</translation>
    </message>
    <message>
        <source>Panel (a) follows the slider. Choose one panel to end the comparison.</source>
        <translation>Панель (a) следует за ползунком. Чтобы закончить сравнение, оставьте одну панель.</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Панели</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Parameters&apos; &amp;values</source>
        <translation>Значения &amp;параметров</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Период %1</translation>
    </message>
    <message>
        <source>Period, means and lags</source>
        <translation>Период, средние и сдвиги</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>Фазовая плоскость</translation>
    </message>
    <message>
        <source>Pixels for each inch on paper (200).</source>
        <translation>Пикселей на дюйм при печати (200).</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Пуск</translation>
    </message>
    <message>
        <source>Play by itself</source>
        <translation>Менять автоматически</translation>
    </message>
    <message>
        <source>Plot the residuals</source>
        <translation>Показать остатки</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Графики</translation>
    </message>
    <message>
        <source>Point an arrow here</source>
        <translation>Направить сюда стрелку</translation>
    </message>
    <message>
        <source>Points and guides</source>
        <translation>Точки и вспомогательные линии</translation>
    </message>
    <message>
        <source>Powers and inverses of matrices cannot be carried over.</source>
        <translation>Степени матриц и обратные матрицы перенести нельзя.</translation>
    </message>
    <message>
        <source>Predator–prey models to explore. Move a slider, or tap the plane to launch an orbit.</source>
        <translation>Модели «хищник — жертва» для исследования. Двигайте ползунок или коснитесь плоскости, чтобы запустить траекторию.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Прогноз</translation>
    </message>
    <message>
        <source>Predict (S) to sketch a guess, then Reveal (V).</source>
        <translation>«Прогноз» (S) — нарисовать догадку, затем «Ответ» (V).</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Показ</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Предпросмотр</translation>
    </message>
    <message>
        <source>Previous scene (Page Up)</source>
        <translation>Предыдущая сцена (Page Up)</translation>
    </message>
    <message>
        <source>Print any model as a document, or in another language.</source>
        <translation>Вывести модель как документ или на другом языке.</translation>
    </message>
    <message>
        <source>Processes count individuals and noise moves densities, so one run cannot have both.</source>
        <translation>Процессы считают особей, а шум меняет плотности, поэтому в одной реализации их совместить нельзя.</translation>
    </message>
    <message>
        <source>Profile of</source>
        <translation>Профиль</translation>
    </message>
    <message>
        <source>Profile of an expression</source>
        <translation>Профиль выражения</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход работы</translation>
    </message>
    <message>
        <source>Progress of the analysis</source>
        <translation>Ход анализа</translation>
    </message>
    <message>
        <source>Progress of the fit</source>
        <translation>Ход подгонки</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Пурпурный</translation>
    </message>
    <message>
        <source>Put the label back</source>
        <translation>Вернуть подпись на место</translation>
    </message>
    <message>
        <source>Put this plot into the picture</source>
        <translation>Включить этот график в рисунок</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>Random runs for each start.</source>
        <translation>Число случайных реализаций для каждой начальной точки.</translation>
    </message>
    <message>
        <source>Read as %1: %2</source>
        <translation>При чтении как %1: %2</translation>
    </message>
    <message>
        <source>Read from %1.</source>
        <translation>Прочитано как %1.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Восстановить</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Восстановление несохранённой работы</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повтор</translation>
    </message>
    <message>
        <source>Refining…</source>
        <translation>Уточнение…</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Области</translation>
    </message>
    <message>
        <source>Relative error of a step (1e-8).</source>
        <translation>Относительная погрешность шага (1e-8).</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Убрать</translation>
    </message>
    <message>
        <source>Remove data</source>
        <translation>Убрать данные</translation>
    </message>
    <message>
        <source>Remove the arrow</source>
        <translation>Убрать стрелку</translation>
    </message>
    <message>
        <source>Rename lesson</source>
        <translation>Переименовать урок</translation>
    </message>
    <message>
        <source>Replace this scene by what is on the screen</source>
        <translation>Заменить эту сцену тем, что на экране</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Сбросить %1</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Исходный вид</translation>
    </message>
    <message>
        <source>Resets (&apos;when&apos;, &apos;upon&apos;, &apos;at&apos; and &apos;every&apos;)</source>
        <translation>Скачки (&apos;when&apos;, &apos;upon&apos;, &apos;at&apos; и &apos;every&apos;)</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Остатки</translation>
    </message>
    <message>
        <source>Residuals need an orbit and the layer of data. Drop a CSV file on the window.</source>
        <translation>Для остатков нужны траектория и слой данных. Перетащите файл CSV в окно.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Разрешение</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Итоги</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Продолжить</translation>
    </message>
    <message>
        <source>Return map</source>
        <translation>Отображение последования</translation>
    </message>
    <message>
        <source>Return to</source>
        <translation>Сечение</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Ответ</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>Revert equations</source>
        <translation>Вернуть уравнения</translation>
    </message>
    <message>
        <source>Revert scene</source>
        <translation>Вернуть сцену</translation>
    </message>
    <message>
        <source>Rewrite</source>
        <translation>Переписать</translation>
    </message>
    <message>
        <source>Rewrite it</source>
        <translation>Переписать</translation>
    </message>
    <message>
        <source>Rightmost characteristic roots at %1.</source>
        <translation>Самые правые характеристические корни в точке %1.</translation>
    </message>
    <message>
        <source>Rightmost characteristic roots:</source>
        <translation>Самые правые характеристические корни:</translation>
    </message>
    <message>
        <source>Row %1 holds only text, and is left out.</source>
        <translation>Строка %1 содержит только текст и опущена.</translation>
    </message>
    <message>
        <source>Row %1 needs one value for each heading.</source>
        <translation>В строке %1 нужно по одному значению на каждый заголовок.</translation>
    </message>
    <message>
        <source>Row %1, column %2 holds no number.</source>
        <translation>В строке %1, столбце %2 нет числа.</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Строка %1, столбец %2: %3</translation>
    </message>
    <message>
        <source>Runge–Kutta</source>
        <translation>Рунге–Кутта</translation>
    </message>
    <message>
        <source>Runs need a start. Click in the plane.</source>
        <translation>Для реализаций нужна начальная точка. Щёлкните по плоскости.</translation>
    </message>
    <message>
        <source>Saddle manifolds</source>
        <translation>Сепаратрисы сёдел</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>Save figure</source>
        <translation>Сохранить рисунок</translation>
    </message>
    <message>
        <source>Save the picture as a file</source>
        <translation>Сохранить рисунок в файл</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>Сначала сохранить изменения?</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Сохранено.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Сохранить…</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Сцена</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Сцена %1</translation>
    </message>
    <message>
        <source>Scene changed</source>
        <translation>Изменена</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Сцены</translation>
    </message>
    <message>
        <source>Section: %1.</source>
        <translation>Сечение: %1.</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>См. --help.</translation>
    </message>
    <message>
        <source>Select equilibrium</source>
        <translation>Выбрать равновесие</translation>
    </message>
    <message>
        <source>Select orbit</source>
        <translation>Выбрать траекторию</translation>
    </message>
    <message>
        <source>Select the &amp;next</source>
        <translation>Выбрать &amp;следующую</translation>
    </message>
    <message>
        <source>Series of</source>
        <translation>Ряды для</translation>
    </message>
    <message>
        <source>Set parameters. May repeat.</source>
        <translation>Задать параметры. Можно повторять.</translation>
    </message>
    <message>
        <source>Set the view; add :log for a logarithmic axis. May repeat.</source>
        <translation>Задать видимую область; :log делает ось логарифмической. Можно повторять.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Shade</source>
        <translation>Заливка</translation>
    </message>
    <message>
        <source>Shade the plane by an expression.</source>
        <translation>Закрасить плоскость по значению выражения.</translation>
    </message>
    <message>
        <source>Shaded expression</source>
        <translation>Заливка по выражению</translation>
    </message>
    <message>
        <source>Shaded: %1, blank where it is 0.</source>
        <translation>Заливка: %1; без цвета там, где 0.</translation>
    </message>
    <message>
        <source>Share in %</source>
        <translation>Доля в %</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Show its eigenvalues</source>
        <translation>Показать собственные значения</translation>
    </message>
    <message>
        <source>Show or hide the equations</source>
        <translation>Показать или скрыть уравнения</translation>
    </message>
    <message>
        <source>Show the data and select an orbit to compare them.</source>
        <translation>Чтобы сравнить, покажите данные и выберите траекторию.</translation>
    </message>
    <message>
        <source>Show the parameters&apos; values</source>
        <translation>Показать значения параметров</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Показать версию.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показать эту справку.</translation>
    </message>
    <message>
        <source>Show this scene earlier</source>
        <translation>Показывать эту сцену раньше</translation>
    </message>
    <message>
        <source>Show this scene later</source>
        <translation>Показывать эту сцену позже</translation>
    </message>
    <message>
        <source>Show when presenting</source>
        <translation>Оставлять при показе</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>Боковая панель</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Набросок</translation>
    </message>
    <message>
        <source>Skipped settings that have no use here: %1.</source>
        <translation>Пропущены настройки, которые здесь не нужны: %1.</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>Голубой</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Слайд, 16:9</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Мельче</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Сплошная</translation>
    </message>
    <message>
        <source>Some of the numbered files exist. Replace them?</source>
        <translation>Некоторые из нумерованных файлов уже существуют. Заменить их?</translation>
    </message>
    <message>
        <source>Some stabilities are uncertain: the search for characteristic roots ran out of budget.</source>
        <translation>Устойчивость местами под вопросом: поиск корней характеристического уравнения исчерпал лимит.</translation>
    </message>
    <message>
        <source>Sought among the solutions that repeat with the forcing.</source>
        <translation>Поиск вёлся среди решений, повторяющихся вместе с внешним воздействием.</translation>
    </message>
    <message>
        <source>Sought on return maps around the equilibria near the view.</source>
        <translation>Поиск вёлся по отображениям последования вокруг положений равновесия вблизи видимой области.</translation>
    </message>
    <message>
        <source>Sought on the return maps of mode entries and resets.</source>
        <translation>Поиск вёлся по отображениям последования для входов в режимы и скачков.</translation>
    </message>
    <message>
        <source>Sought round each focus and where orbits settle; other unstable cycles can be missed.</source>
        <translation>Поиск вёлся вокруг каждого фокуса и там, куда сходятся траектории; другие неустойчивые циклы могут быть пропущены.</translation>
    </message>
    <message>
        <source>Sought where orbits settle.</source>
        <translation>Поиск вёлся там, куда сходятся траектории.</translation>
    </message>
    <message>
        <source>Special functions are not supported: %1.</source>
        <translation>Специальные функции не поддерживаются: %1.</translation>
    </message>
    <message>
        <source>Spread of the runs</source>
        <translation>Разброс реализаций</translation>
    </message>
    <message>
        <source>Stable cycle: period %1, multiplier %2</source>
        <translation>Устойчивый цикл: период %1, мультипликатор %2</translation>
    </message>
    <message>
        <source>Stable manifolds are not computed with modes or resets.</source>
        <translation>При режимах или скачках устойчивые многообразия не вычисляются.</translation>
    </message>
    <message>
        <source>Start from this scene.</source>
        <translation>Начать с этой сцены.</translation>
    </message>
    <message>
        <source>Start of %1</source>
        <translation>Начальное значение %1</translation>
    </message>
    <message>
        <source>Start this scene again</source>
        <translation>Начать сцену заново</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>Step of the methods</source>
        <translation>Шаг методов</translation>
    </message>
    <message>
        <source>Steps of %1.</source>
        <translation>Шаг %1.</translation>
    </message>
    <message>
        <source>Still computing…</source>
        <translation>Ещё вычисляется…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Стоп</translation>
    </message>
    <message>
        <source>Stop computing</source>
        <translation>Остановить расчёт</translation>
    </message>
    <message>
        <source>Stop or resume the analysis</source>
        <translation>Остановить или продолжить анализ</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>Закончить показ</translation>
    </message>
    <message>
        <source>Stopped before it was complete.</source>
        <translation>Остановлено до завершения.</translation>
    </message>
    <message>
        <source>Students may edit the equations</source>
        <translation>Ученики могут править уравнения</translation>
    </message>
    <message>
        <source>Sum of squares %1.</source>
        <translation>Сумма квадратов %1.</translation>
    </message>
    <message>
        <source>Sum of squares: %1</source>
        <translation>Сумма квадратов: %1</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.tab *.dat *.txt);;All files (*)</source>
        <translation>Таблицы (*.csv *.tsv *.tab *.dat *.txt);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Take steps of --step by one of %1.</source>
        <translation>Делать шаги величины --step одним из методов: %1.</translation>
    </message>
    <message>
        <source>The &amp;first five minutes</source>
        <translation>&amp;Первые пять минут</translation>
    </message>
    <message>
        <source>The LaTeX command \%1 cannot be carried over.</source>
        <translation>Команду LaTeX \%1 перенести нельзя.</translation>
    </message>
    <message>
        <source>The argument %1 is named twice.</source>
        <translation>Аргумент %1 указан дважды.</translation>
    </message>
    <message>
        <source>The assumption %1 does not hold.</source>
        <translation>Предположение %1 не выполнено.</translation>
    </message>
    <message>
        <source>The assumption %1 does not hold: %2.</source>
        <translation>Предположение %1 не выполнено: %2.</translation>
    </message>
    <message>
        <source>The budget allowed only %1 runs.</source>
        <translation>Лимит вычислений ограничил число реализаций: %1.</translation>
    </message>
    <message>
        <source>The budget of %1 events ran out.</source>
        <translation>Исчерпан лимит событий (%1).</translation>
    </message>
    <message>
        <source>The budget of %1 events ran out: there are too many individuals to follow one by one for so long.</source>
        <translation>Исчерпан лимит событий (%1): особей слишком много, чтобы так долго следить за каждой.</translation>
    </message>
    <message>
        <source>The budget of %1 steps ran out.</source>
        <translation>Исчерпан лимит шагов (%1).</translation>
    </message>
    <message>
        <source>The budget of events ran out.</source>
        <translation>Исчерпан лимит событий.</translation>
    </message>
    <message>
        <source>The budget of steps ran out.</source>
        <translation>Исчерпан лимит шагов.</translation>
    </message>
    <message>
        <source>The choices are: %1.</source>
        <translation>Возможные варианты: %1.</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Буфер обмена</translation>
    </message>
    <message>
        <source>The code cannot be read from %1 on.</source>
        <translation>Код не удаётся прочитать начиная с %1.</translation>
    </message>
    <message>
        <source>The column %1 belongs to no variable, and is not used.</source>
        <translation>Столбец %1 не относится ни к одной переменной и не используется.</translation>
    </message>
    <message>
        <source>The column for each variable or helper.</source>
        <translation>Столбец для каждой переменной или вспомогательной величины.</translation>
    </message>
    <message>
        <source>The cycles born at %1 could not be followed.</source>
        <translation>Циклы, рождающиеся при %1, не удалось продолжить.</translation>
    </message>
    <message>
        <source>The cycles near %1 did not pass their check, and are left out.</source>
        <translation>Циклы вблизи %1 не прошли проверку и опущены.</translation>
    </message>
    <message>
        <source>The data can hardly tell %1 apart: a change in one makes up for a change in another.</source>
        <translation>Данные едва позволяют определить %1 по отдельности: изменение одного компенсируется изменением другого.</translation>
    </message>
    <message>
        <source>The data cannot tell %1 apart: other values of them fit just as well. Hold one of them fixed.</source>
        <translation>Данные не позволяют определить %1 по отдельности: другие их значения подходят не хуже. Зафиксируйте одно из них.</translation>
    </message>
    <message>
        <source>The data have no headings, so the columns are taken as the time and then the variables.</source>
        <translation>В данных нет заголовков, поэтому первый столбец считается временем, а остальные — переменными.</translation>
    </message>
    <message>
        <source>The data have too few values after the start for %1 unknowns.</source>
        <translation>После начального момента в данных слишком мало значений для такого числа неизвестных (%1).</translation>
    </message>
    <message>
        <source>The data need a column of times and at least one more of numbers.</source>
        <translation>В данных нужен столбец времени и ещё хотя бы один столбец чисел.</translation>
    </message>
    <message>
        <source>The data need rows at two different times, and %1 has fewer.</source>
        <translation>В данных нужны строки для двух разных моментов времени, а в %1 их меньше.</translation>
    </message>
    <message>
        <source>The dates are read as days from the first.</source>
        <translation>Даты переведены в дни, считая от первой.</translation>
    </message>
    <message>
        <source>The dates are read as years.</source>
        <translation>Даты переведены в годы.</translation>
    </message>
    <message>
        <source>The delayed helper %1</source>
        <translation>Вспомогательная величина %1 с запаздыванием</translation>
    </message>
    <message>
        <source>The document has no [[data]] named %1.</source>
        <translation>В документе нет [[data]] с именем %1.</translation>
    </message>
    <message>
        <source>The document would be %1. Delete some orbits, scenes or data.</source>
        <translation>Документ был бы %1. Удалите часть траекторий, сцен или данных.</translation>
    </message>
    <message>
        <source>The environment %1 cannot be carried over. Write an equation for each variable.</source>
        <translation>Окружение %1 перенести нельзя. Напишите уравнение для каждой переменной.</translation>
    </message>
    <message>
        <source>The equations depend on time, so equilibria are not sought.</source>
        <translation>Уравнения зависят от времени, поэтому положения равновесия не ищутся.</translation>
    </message>
    <message>
        <source>The equations have no value just beyond this point.</source>
        <translation>Сразу за этой точкой уравнения не определены.</translation>
    </message>
    <message>
        <source>The equations of %1 hold everywhere.</source>
        <translation>Уравнения области %1 действуют всюду.</translation>
    </message>
    <message>
        <source>The export is saved.</source>
        <translation>Экспорт сохранён.</translation>
    </message>
    <message>
        <source>The expression cannot be read from %1 on.</source>
        <translation>Выражение не удаётся прочитать начиная с %1.</translation>
    </message>
    <message>
        <source>The expression ends too early.</source>
        <translation>Выражение обрывается.</translation>
    </message>
    <message>
        <source>The expression has no value at this point.</source>
        <translation>В этой точке выражение не определено.</translation>
    </message>
    <message>
        <source>The expression is nested too deeply.</source>
        <translation>Слишком глубокая вложенность выражения.</translation>
    </message>
    <message>
        <source>The expression is too long.</source>
        <translation>Выражение слишком длинное.</translation>
    </message>
    <message>
        <source>The field has no derivative here, so there are no eigenvalues.</source>
        <translation>Здесь поле не дифференцируемо, поэтому собственных значений нет.</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>Рисунок скопирован в буфер обмена.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Не удаётся прочитать файл: %1.</translation>
    </message>
    <message>
        <source>The file is %1.</source>
        <translation>Файл %1.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>Файл больше предела в %1 МиБ.</translation>
    </message>
    <message>
        <source>The file is longer than the limit of %1 KiB.</source>
        <translation>Файл длиннее предела в %1 КиБ.</translation>
    </message>
    <message>
        <source>The file is not UTF-8; its comments were read as %1.</source>
        <translation>Файл не в UTF-8; комментарии в нём прочитаны как %1.</translation>
    </message>
    <message>
        <source>The file is not UTF-8; its words were read as %1.</source>
        <translation>Файл не в UTF-8; слова в нём прочитаны как %1.</translation>
    </message>
    <message>
        <source>The file to write: .png, .svg, .pdf, .html, or .gif for a film of time or of --vary.</source>
        <translation>Файл для записи: .png, .svg, .pdf, .html или .gif для анимации по времени либо по --vary.</translation>
    </message>
    <message>
        <source>The film could not be encoded as GIF.</source>
        <translation>Не удалось закодировать анимацию в GIF.</translation>
    </message>
    <message>
        <source>The fit was stopped, since the scene changed.</source>
        <translation>Подгонка остановлена, так как сцена изменилась.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Не удаётся создать папку %1.</translation>
    </message>
    <message>
        <source>The folder to write into.</source>
        <translation>Папка для записи.</translation>
    </message>
    <message>
        <source>The forcing is too fast for nullclines over this time span; show a shorter one.</source>
        <translation>Внешнее воздействие слишком быстрое для нуль-изоклин на таком промежутке времени; сократите его.</translation>
    </message>
    <message>
        <source>The formula ends too early.</source>
        <translation>Формула обрывается.</translation>
    </message>
    <message>
        <source>The function %1 is not defined in this text, and is none that can be carried over.</source>
        <translation>Функция %1 не определена в этом тексте и не относится к тем, которые можно перенести.</translation>
    </message>
    <message>
        <source>The function %1 is not defined in this text, and with these arguments is none that can be carried over.</source>
        <translation>Функция %1 не определена в этом тексте, и с такими аргументами перенести её нельзя.</translation>
    </message>
    <message>
        <source>The function gives %1 rates, but the start has %2 values.</source>
        <translation>Число производных, возвращаемых функцией, — %1, а начальных значений — %2.</translation>
    </message>
    <message>
        <source>The function gives %1 rates.</source>
        <translation>Число производных, возвращаемых функцией, — %1.</translation>
    </message>
    <message>
        <source>The function gives a matrix, not a list of rates.</source>
        <translation>Функция возвращает матрицу, а не список производных.</translation>
    </message>
    <message>
        <source>The function that is handed to %1 is not in this text. Paste it too.</source>
        <translation>Функции, которая передаётся в %1, нет в этом тексте. Вставьте и её.</translation>
    </message>
    <message>
        <source>The index %1 is no usable number.</source>
        <translation>Индекс %1 не является допустимым числом.</translation>
    </message>
    <message>
        <source>The index %1 lies outside a list of %2.</source>
        <translation>Индекс %1 выходит за пределы списка длины %2.</translation>
    </message>
    <message>
        <source>The index %1 lies outside the list.</source>
        <translation>Индекс %1 выходит за пределы списка.</translation>
    </message>
    <message>
        <source>The index [%1] of a name becomes negative.</source>
        <translation>Индекс [%1] в имени становится отрицательным.</translation>
    </message>
    <message>
        <source>The language of messages: %1.</source>
        <translation>Язык сообщений: %1.</translation>
    </message>
    <message>
        <source>The language: %1.</source>
        <translation>Язык: %1.</translation>
    </message>
    <message>
        <source>The last change could not be computed.</source>
        <translation>Последнее изменение не удалось рассчитать.</translation>
    </message>
    <message>
        <source>The layers to draw: %1.</source>
        <translation>Слои для рисования: %1.</translation>
    </message>
    <message>
        <source>The length of %1 is not known. Paste the start values and the call of the solver too.</source>
        <translation>Длина %1 неизвестна. Вставьте также начальные значения и вызов решателя.</translation>
    </message>
    <message>
        <source>The line ends too early.</source>
        <translation>Строка обрывается.</translation>
    </message>
    <message>
        <source>The list has nothing named %1.</source>
        <translation>В списке нет элемента с именем %1.</translation>
    </message>
    <message>
        <source>The model &amp;language</source>
        <translation>&amp;Язык моделей</translation>
    </message>
    <message>
        <source>The model depends on time in a way that does not repeat, so it has no long run to examine.</source>
        <translation>Модель зависит от времени непериодически, поэтому установившегося режима у неё нет.</translation>
    </message>
    <message>
        <source>The model gives &apos;e&apos; no value, so it is Euler&apos;s number, 2.718. If it is a parameter, give it a value.</source>
        <translation>В модели не задано значение &apos;e&apos;, поэтому это число Эйлера, 2.718. Если это параметр, задайте его значение.</translation>
    </message>
    <message>
        <source>The model has no chance in it. Add a line such as &apos;noise %1 = 0.1&apos;, or write it with &apos;process&apos; lines.</source>
        <translation>В модели нет случайности. Добавьте строку вроде &apos;noise %1 = 0.1&apos; или запишите модель строками &apos;process&apos;.</translation>
    </message>
    <message>
        <source>The model has no parameter to vary.</source>
        <translation>В модели нет параметра, который можно менять.</translation>
    </message>
    <message>
        <source>The model is on the clipboard as %1.</source>
        <translation>Модель скопирована в буфер обмена как %1.</translation>
    </message>
    <message>
        <source>The model&apos;s text is longer than the limit of %1 KiB.</source>
        <translation>Текст модели длиннее предела в %1 КиБ.</translation>
    </message>
    <message>
        <source>The name %1 is used twice.</source>
        <translation>Имя %1 использовано дважды.</translation>
    </message>
    <message>
        <source>The names and the order of the variables are not known. Paste the start values too.</source>
        <translation>Имена и порядок переменных неизвестны. Вставьте также начальные значения.</translation>
    </message>
    <message>
        <source>The network %1 is not supported.</source>
        <translation>Сеть %1 не поддерживается.</translation>
    </message>
    <message>
        <source>The noise %1 drives two equations; here each has a noise of its own.</source>
        <translation>Шум %1 входит в два уравнения, а здесь у каждого уравнения свой шум.</translation>
    </message>
    <message>
        <source>The noise %1 must enter the equations as a term with a factor.</source>
        <translation>Шум %1 должен входить в уравнения слагаемым с множителем.</translation>
    </message>
    <message>
        <source>The number %1 is too large or too small to compute with.</source>
        <translation>Число %1 слишком велико или слишком мало для вычислений.</translation>
    </message>
    <message>
        <source>The number %1 is too large or too small.</source>
        <translation>Число %1 слишком велико или слишком мало.</translation>
    </message>
    <message>
        <source>The numbers do not fill this matrix.</source>
        <translation>Числа не заполняют эту матрицу.</translation>
    </message>
    <message>
        <source>The orbit ends at t = %1 (%2).</source>
        <translation>Траектория обрывается при t = %1 (%2).</translation>
    </message>
    <message>
        <source>The orbit has no defined continuation: its resets set each other off with no time passing.</source>
        <translation>Продолжение траектории не определено: её скачки мгновенно вызывают друг друга.</translation>
    </message>
    <message>
        <source>The orbit has no defined continuation: the modes %1 hand it to each other with no time passing.</source>
        <translation>Продолжение траектории не определено: режимы %1 мгновенно передают её друг другу.</translation>
    </message>
    <message>
        <source>The orbit has not started by then.</source>
        <translation>К этому моменту траектория ещё не началась.</translation>
    </message>
    <message>
        <source>The orbit is too short to measure.</source>
        <translation>Траектория слишком коротка для измерения.</translation>
    </message>
    <message>
        <source>The orbit leaves all bounds, or the map has no derivative, in generation %1.</source>
        <translation>В поколении %1 траектория уходит на бесконечность или у отображения нет производной.</translation>
    </message>
    <message>
        <source>The orbit misses %1 of the values.</source>
        <translation>Значений, до которых траектория не доходит: %1.</translation>
    </message>
    <message>
        <source>The orbit&apos;s interventions are left out.</source>
        <translation>Вмешательства на траектории опущены.</translation>
    </message>
    <message>
        <source>The parameter %1, which a region replaces,</source>
        <translation>Параметр %1, переопределённый в области</translation>
    </message>
    <message>
        <source>The parameter of the diagram and the map</source>
        <translation>Параметр диаграммы и карты</translation>
    </message>
    <message>
        <source>The parameters and variables whose values to fit.</source>
        <translation>Параметры и переменные, значения которых подбираются.</translation>
    </message>
    <message>
        <source>The period of &apos;every&apos; must be above 0.</source>
        <translation>Период в &apos;every&apos; должен быть больше 0.</translation>
    </message>
    <message>
        <source>The period of an angle must be above 0.</source>
        <translation>Период угла должен быть больше 0.</translation>
    </message>
    <message>
        <source>The picture could not be encoded as PNG.</source>
        <translation>Не удалось закодировать рисунок в PNG.</translation>
    </message>
    <message>
        <source>The player is damaged. In Ecophase&apos;s source folder, run: packaging/player</source>
        <translation>Проигрыватель повреждён. В папке с исходным кодом Ecophase выполните: packaging/player</translation>
    </message>
    <message>
        <source>The portrait follows as you type.</source>
        <translation>Портрет меняется по мере ввода.</translation>
    </message>
    <message>
        <source>The range from %1 to %2 cannot be logarithmic: it must lie above 0.</source>
        <translation>Диапазон от %1 до %2 не может быть логарифмическим: он должен лежать выше 0.</translation>
    </message>
    <message>
        <source>The range from %1 to %2 is empty.</source>
        <translation>Диапазон от %1 до %2 пуст.</translation>
    </message>
    <message>
        <source>The range from %1 to %2 is reversed: write the smaller end first.</source>
        <translation>Диапазон от %1 до %2 перевёрнут: сначала укажите меньший конец.</translation>
    </message>
    <message>
        <source>The range from %1 to %2 is too wide or too narrow to compute with.</source>
        <translation>Диапазон от %1 до %2 слишком широк или слишком узок для вычислений.</translation>
    </message>
    <message>
        <source>The rate of %1 fell below 0, and counted as 0.</source>
        <translation>Интенсивность %1 стала меньше 0 и считалась равной 0.</translation>
    </message>
    <message>
        <source>The rate of a process has no finite value here.</source>
        <translation>Здесь интенсивность одного из процессов не имеет конечного значения.</translation>
    </message>
    <message>
        <source>The regions are written as conditions. Other solvers cannot slide along their borders.</source>
        <translation>Области записаны как условия. Другие решатели не умеют скользить по их границам.</translation>
    </message>
    <message>
        <source>The resolution must be from 10 to 4800 dots per inch.</source>
        <translation>Разрешение должно быть от 10 до 4800 точек на дюйм.</translation>
    </message>
    <message>
        <source>The results are withheld until Reveal (V).</source>
        <translation>Результаты скрыты, пока не нажат «Ответ» (V).</translation>
    </message>
    <message>
        <source>The scene opens without its orbits and results, until Reveal (V)</source>
        <translation>Сцена открывается без траекторий и результатов, пока не нажат «Ответ» (V)</translation>
    </message>
    <message>
        <source>The search ended before it reached a minimum, so no errors are given.</source>
        <translation>Поиск закончился, не достигнув минимума, поэтому погрешности не приводятся.</translation>
    </message>
    <message>
        <source>The search ended before it reached a minimum. Fit again, or tick fewer.</source>
        <translation>Поиск закончился, не достигнув минимума. Повторите подгонку или отметьте меньше величин.</translation>
    </message>
    <message>
        <source>The search found no isolated equilibrium and no cycle in this view.</source>
        <translation>В видимой области не найдено ни изолированных положений равновесия, ни циклов.</translation>
    </message>
    <message>
        <source>The second parameter of the map</source>
        <translation>Второй параметр карты</translation>
    </message>
    <message>
        <source>The section %1 is neither a mode nor a line such as y = 1.</source>
        <translation>Сечение %1 — не режим и не прямая вроде y = 1.</translation>
    </message>
    <message>
        <source>The seed and the number of runs cannot be below 0.</source>
        <translation>Зерно генератора и число реализаций не могут быть меньше 0.</translation>
    </message>
    <message>
        <source>The seed of the random numbers (1).</source>
        <translation>Зерно генератора случайных чисел (1).</translation>
    </message>
    <message>
        <source>The selected orbit shows here.</source>
        <translation>Здесь появится выбранная траектория.</translation>
    </message>
    <message>
        <source>The share of %1 that is culled must be from 0 to 1.</source>
        <translation>Изымаемая доля %1 должна быть от 0 до 1.</translation>
    </message>
    <message>
        <source>The start of %1 is not a finite number.</source>
        <translation>Начальное значение %1 не является конечным числом.</translation>
    </message>
    <message>
        <source>The state %1 must be left open for %2 to be its rate. Paste the whole function.</source>
        <translation>Чтобы величина %2 была производной состояния %1, оно не должно быть задано. Вставьте функцию целиком.</translation>
    </message>
    <message>
        <source>The step must be above 0.</source>
        <translation>Шаг должен быть больше 0.</translation>
    </message>
    <message>
        <source>The table %1</source>
        <translation>Таблица %1</translation>
    </message>
    <message>
        <source>The table is saved.</source>
        <translation>Таблица сохранена.</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 can be read only if the model is opened from a file.</source>
        <translation>Файл таблицы %1 можно прочитать, только если модель открыта из файла.</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 cannot be used. %2</source>
        <translation>Файл таблицы %1 использовать нельзя. %2</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 has no number as its entry %2 of %3.</source>
        <translation>В файле таблицы %1 элемент %2 из %3 не является числом.</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 must begin with the number of points and the two ends.</source>
        <translation>Файл таблицы %1 должен начинаться с числа точек и двух концов отрезка.</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 must lie beside the model, and be named without a folder.</source>
        <translation>Файл таблицы %1 должен лежать рядом с моделью и указываться без папки.</translation>
    </message>
    <message>
        <source>The text scale must be from 0.3 to 3.</source>
        <translation>Масштаб текста должен быть от 0.3 до 3.</translation>
    </message>
    <message>
        <source>The time to follow an orbit must be a finite number, 0 or more.</source>
        <translation>Промежуток времени для траектории должен быть конечным числом не меньше 0.</translation>
    </message>
    <message>
        <source>The time to follow orbits must be above 0 and below 1e100.</source>
        <translation>Промежуток времени для траекторий должен быть больше 0 и меньше 1e100.</translation>
    </message>
    <message>
        <source>The times cannot be used. %1</source>
        <translation>Эти значения времени использовать нельзя. %1</translation>
    </message>
    <message>
        <source>The two branches give different kinds of value.</source>
        <translation>Две ветви дают значения разного вида.</translation>
    </message>
    <message>
        <source>The values of a start must all be given at the same %1.</source>
        <translation>Все начальные значения должны быть заданы при одном и том же %1.</translation>
    </message>
    <message>
        <source>The variables on the axes.</source>
        <translation>Переменные на осях.</translation>
    </message>
    <message>
        <source>The web page then has an editor</source>
        <translation>Тогда на веб-странице будет редактор</translation>
    </message>
    <message>
        <source>The whole lesson, live, in one file for any browser. It works offline.</source>
        <translation>Весь интерактивный урок в одном файле для любого браузера. Работает без сети.</translation>
    </message>
    <message>
        <source>The window and pictures need a part of Ecophase that cannot be started: %1. Install Ecophase again.</source>
        <translation>Для окна и рисунков нужна часть Ecophase, которую не удаётся запустить: %1. Переустановите Ecophase.</translation>
    </message>
    <message>
        <source>The window cannot be opened on this display. Under Wayland it needs Qt&apos;s plugin for that, which on Debian is the package qt6-wayland.</source>
        <translation>На этом экране не удаётся открыть окно. Для Wayland нужен модуль Qt; в Debian это пакет qt6-wayland.</translation>
    </message>
    <message>
        <source>There are %1 more.</source>
        <translation>И ещё %1.</translation>
    </message>
    <message>
        <source>There are %1 names for %2 values.</source>
        <translation>Имён — %1, а значений — %2.</translation>
    </message>
    <message>
        <source>There are more than 100 branches; the rest are left out.</source>
        <translation>Ветвей больше 100; остальные опущены.</translation>
    </message>
    <message>
        <source>There are more than 40 branches of cycles; the rest are left out.</source>
        <translation>Ветвей циклов больше 40; остальные опущены.</translation>
    </message>
    <message>
        <source>There are no data. Give them with --data, such as --data counts.csv.</source>
        <translation>Данных нет. Задайте их с помощью --data, например --data counts.csv.</translation>
    </message>
    <message>
        <source>There are no more values than unknowns, so no errors can be given.</source>
        <translation>Значений не больше, чем неизвестных, поэтому погрешности оценить нельзя.</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Вариантов нет.</translation>
    </message>
    <message>
        <source>There are up to three axes; the second is a variable, and with one variable the first is t.</source>
        <translation>Осей может быть до трёх; на второй стоит переменная, а при одной переменной на первой стоит t.</translation>
    </message>
    <message>
        <source>There is no display for the window. The commands need none: see --help.</source>
        <translation>Нет экрана для окна. Командам он не нужен: см. --help.</translation>
    </message>
    <message>
        <source>There is no orbit to fit.</source>
        <translation>Нет траектории для подгонки.</translation>
    </message>
    <message>
        <source>There is no row with a time and a value. The data need two columns of numbers.</source>
        <translation>Нет ни одной строки со временем и значением. В данных нужны два столбца чисел.</translation>
    </message>
    <message>
        <source>There is no start. Give one with --from, such as --from %1=1.</source>
        <translation>Нет начальной точки. Задайте её с помощью --from, например --from %1=1.</translation>
    </message>
    <message>
        <source>There is no such file beside the model, or it is a link that leads elsewhere.</source>
        <translation>Рядом с моделью такого файла нет, или это ссылка, ведущая в другое место.</translation>
    </message>
    <message>
        <source>There is no such file or preset.</source>
        <translation>Нет такого файла или встроенной модели.</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>Для рисунка такого размера не хватает памяти.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
    <message>
        <source>There may be at most %1 runs in all.</source>
        <translation>Общее число реализаций не может превышать %1.</translation>
    </message>
    <message>
        <source>These are the last equations that worked.</source>
        <translation>Это последние работавшие уравнения.</translation>
    </message>
    <message>
        <source>These assignments are too long once written out.</source>
        <translation>В развёрнутом виде эти присваивания слишком длинны.</translation>
    </message>
    <message>
        <source>These lists differ in shape.</source>
        <translation>У этих списков разные размеры.</translation>
    </message>
    <message>
        <source>Third axis</source>
        <translation>Третья ось</translation>
    </message>
    <message>
        <source>This %1 closes nothing.</source>
        <translation>Эта скобка %1 ничего не закрывает.</translation>
    </message>
    <message>
        <source>This %1 is never closed.</source>
        <translation>Эта скобка %1 не закрыта.</translation>
    </message>
    <message>
        <source>This &apos;|&apos; is never closed.</source>
        <translation>Этот знак &apos;|&apos; не закрыт.</translation>
    </message>
    <message>
        <source>This build of Ecophase lacks the translations for %1.</source>
        <translation>В этой сборке Ecophase нет переводов для %1.</translation>
    </message>
    <message>
        <source>This cannot be assigned to.</source>
        <translation>Этому нельзя присвоить значение.</translation>
    </message>
    <message>
        <source>This character is in an old code page, such as Windows-1252 or -1251, and the file does not say which. Save it as UTF-8.</source>
        <translation>Этот символ записан в старой кодировке, например Windows-1252 или -1251, а в какой именно, в файле не указано. Сохраните его в UTF-8.</translation>
    </message>
    <message>
        <source>This chart is for differential equations. For generations, see the eigenvalues.</source>
        <translation>Эта диаграмма — для дифференциальных уравнений. Для поколений см. собственные значения.</translation>
    </message>
    <message>
        <source>This derivative is by %1, but the one on line %2 is by %3. A model has one independent variable.</source>
        <translation>Эта производная взята по %1, а в строке %2 — по %3. В модели одна независимая переменная.</translation>
    </message>
    <message>
        <source>This document has format %1, and this version of Ecophase reads format %2 and earlier. Open it with a newer version.</source>
        <translation>Формат этого документа — %1, а эта версия Ecophase читает форматы до %2 включительно. Откройте его в более новой версии.</translation>
    </message>
    <message>
        <source>This equation cannot be solved for %1&apos;: %2</source>
        <translation>Это уравнение нельзя разрешить относительно %1&apos;: %2</translation>
    </message>
    <message>
        <source>This formula is too long. Split it with helpers.</source>
        <translation>Формула слишком длинная. Разбейте её с помощью вспомогательных величин.</translation>
    </message>
    <message>
        <source>This function does not take the time and the state.</source>
        <translation>Эта функция не принимает время и состояние.</translation>
    </message>
    <message>
        <source>This generation lies beyond the next: a model cannot look ahead.</source>
        <translation>Это поколение идёт после следующего: модель не может заглядывать в будущее.</translation>
    </message>
    <message>
        <source>This is a differential equation, but the model has generations. Write it as %1(t+1) = …</source>
        <translation>Это дифференциальное уравнение, а в модели поколения. Запишите его как %1(t+1) = …</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Это папка, а не файл.</translation>
    </message>
    <message>
        <source>This is a terminal&apos;s colour code (an escape character). Copy the text again without colours.</source>
        <translation>Это цветовой код терминала (символ escape). Скопируйте текст заново без цветов.</translation>
    </message>
    <message>
        <source>This is circular, or too large once its definitions are written out.</source>
        <translation>Здесь круговое определение, или после подстановки определений выражение слишком велико.</translation>
    </message>
    <message>
        <source>This is not a finite number below 1e100.</source>
        <translation>Это не конечное число, меньшее 1e100.</translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation>Это не конечное число.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Это не текстовый файл.</translation>
    </message>
    <message>
        <source>This is not available for this kind of model.</source>
        <translation>Для модели этого вида это недоступно.</translation>
    </message>
    <message>
        <source>This is too long once it is written out.</source>
        <translation>В развёрнутом виде это выражение слишком длинное.</translation>
    </message>
    <message>
        <source>This is too long once its sums are written out.</source>
        <translation>После развёртывания сумм это выражение слишком длинное.</translation>
    </message>
    <message>
        <source>This lag is negative: a model cannot look ahead. For a product, write %1*(…).</source>
        <translation>Это запаздывание отрицательно: модель не может заглядывать в будущее. Для произведения пишите %1*(…).</translation>
    </message>
    <message>
        <source>This line cannot be read.</source>
        <translation>Эту строку не удаётся прочитать.</translation>
    </message>
    <message>
        <source>This list is too large to be part of a model.</source>
        <translation>Этот список слишком велик для модели.</translation>
    </message>
    <message>
        <source>This looks like %1.</source>
        <translation>Похоже на %1.</translation>
    </message>
    <message>
        <source>This map changes with time, so its cycles and attractors are not sought.</source>
        <translation>Это отображение меняется со временем, поэтому его циклы и аттракторы не ищутся.</translation>
    </message>
    <message>
        <source>This needs a smooth equilibrium of two variables without delays.</source>
        <translation>Нужно гладкое положение равновесия системы двух переменных без запаздываний.</translation>
    </message>
    <message>
        <source>This needs an equilibrium at which the field has a derivative.</source>
        <translation>Нужно положение равновесия, в котором поле дифференцируемо.</translation>
    </message>
    <message>
        <source>This picture carries no document. Only a PNG or SVG exported with its document can be opened.</source>
        <translation>В этом рисунке нет документа. Открыть можно только PNG или SVG, экспортированный вместе с документом.</translation>
    </message>
    <message>
        <source>This population cannot be negative.</source>
        <translation>Эта численность не может быть отрицательной.</translation>
    </message>
    <message>
        <source>This product of matrices cannot be carried over.</source>
        <translation>Это произведение матриц перенести нельзя.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Эта кавычка не закрыта.</translation>
    </message>
    <message>
        <source>This scene</source>
        <translation>Эта сцена</translation>
    </message>
    <message>
        <source>This sequence is too long, or its ends are not fixed.</source>
        <translation>Эта последовательность слишком длинна, или её концы не фиксированы.</translation>
    </message>
    <message>
        <source>This translation is model-made, and no native speaker has reviewed it yet.</source>
        <translation>Этот перевод сделан языковой моделью и ещё не проверен носителем языка.</translation>
    </message>
    <message>
        <source>This web page carries no document. Only one that Ecophase has exported can be opened.</source>
        <translation>В этой веб-странице нет документа. Открыть можно только страницу, экспортированную из Ecophase.</translation>
    </message>
    <message>
        <source>Threads to use (one for each processor).</source>
        <translation>Число потоков (по одному на процессор).</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Time is counted from the start.</source>
        <translation>Время отсчитывается от начального момента.</translation>
    </message>
    <message>
        <source>Time series</source>
        <translation>Временные ряды</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Time starts at 0.</source>
        <translation>Время начинается с 0.</translation>
    </message>
    <message>
        <source>Time t</source>
        <translation>Время t</translation>
    </message>
    <message>
        <source>Title of the figure</source>
        <translation>Заголовок рисунка</translation>
    </message>
    <message>
        <source>Title of the lesson</source>
        <translation>Название урока</translation>
    </message>
    <message>
        <source>Title of the scene</source>
        <translation>Название сцены</translation>
    </message>
    <message>
        <source>Title…</source>
        <translation>Заголовок…</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Инструменты</translation>
    </message>
    <message>
        <source>Trace and determinant</source>
        <translation>След и определитель</translation>
    </message>
    <message>
        <source>Trace the nullclines in view.</source>
        <translation>Построить нуль-изоклины в видимой области.</translation>
    </message>
    <message>
        <source>Turn chance on.</source>
        <translation>Включить случайность.</translation>
    </message>
    <message>
        <source>Turn view</source>
        <translation>Повернуть вид</translation>
    </message>
    <message>
        <source>Two columns are given to %1.</source>
        <translation>Для %1 выбраны два столбца.</translation>
    </message>
    <message>
        <source>Two columns are headed %1.</source>
        <translation>У двух столбцов один заголовок %1.</translation>
    </message>
    <message>
        <source>Two equations have run together here. Put each on its own line.</source>
        <translation>Здесь слились два уравнения. Запишите каждое на своей строке.</translation>
    </message>
    <message>
        <source>Two numbers stand side by side. Join them, or put a sign between.</source>
        <translation>Два числа стоят рядом. Объедините их или поставьте между ними знак.</translation>
    </message>
    <message>
        <source>Two scenes are named %1.</source>
        <translation>Две сцены называются %1.</translation>
    </message>
    <message>
        <source>Two tables of data are named %1.</source>
        <translation>Две таблицы данных называются %1.</translation>
    </message>
    <message>
        <source>Two-parameter map</source>
        <translation>Двухпараметрическая карта</translation>
    </message>
    <message>
        <source>Type an expression to shade under Settings.</source>
        <translation>Введите выражение для заливки на вкладке «Настройки».</translation>
    </message>
    <message>
        <source>Type and lines</source>
        <translation>Шрифт и линии</translation>
    </message>
    <message>
        <source>Undecided starts reached no known attractor in time: they may circle, wander, or settle very slowly.</source>
        <translation>Неопределённые траектории не успели достичь известного аттрактора: они могут кружить, блуждать или очень медленно сходиться.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Undo rewriting</source>
        <translation>Вернуть исходный текст</translation>
    </message>
    <message>
        <source>Unexpected argument %1. See --help.</source>
        <translation>Лишний аргумент %1. См. --help.</translation>
    </message>
    <message>
        <source>Unknown %1 %2.</source>
        <translation>Не удалось распознать: %1 %2.</translation>
    </message>
    <message>
        <source>Unknown mode %1.</source>
        <translation>Неизвестный режим %1.</translation>
    </message>
    <message>
        <source>Unknown mode or region %1.</source>
        <translation>Неизвестный режим или область %1.</translation>
    </message>
    <message>
        <source>Unknown name %1.</source>
        <translation>Неизвестное имя %1.</translation>
    </message>
    <message>
        <source>Unknown name %1. Did you mean %2?</source>
        <translation>Неизвестное имя %1. Возможно, имелось в виду %2?</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Несохранённая работа</translation>
    </message>
    <message>
        <source>Unsaved work is not protected. %1</source>
        <translation>Несохранённая работа не защищена. %1</translation>
    </message>
    <message>
        <source>Unstable cycle: period %1, multiplier %2</source>
        <translation>Неустойчивый цикл: период %1, мультипликатор %2</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Без названия</translation>
    </message>
    <message>
        <source>Untitled model</source>
        <translation>Модель без названия</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Ось ординат</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>Обновление…</translation>
    </message>
    <message>
        <source>Upper end of %1</source>
        <translation>%1: верхняя граница</translation>
    </message>
    <message>
        <source>Usage: ecophase %1 [options]</source>
        <translation>Использование: ecophase %1 [ключи]</translation>
    </message>
    <message>
        <source>Usage: ecophase [MODEL] [options]
       ecophase COMMAND MODEL [options]</source>
        <translation>Использование: ecophase [MODEL] [ключи]
               ecophase КОМАНДА MODEL [ключи]</translation>
    </message>
    <message>
        <source>Use the field of this mode.</source>
        <translation>Использовать поле этого режима.</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Значение %1</translation>
    </message>
    <message>
        <source>Values are missing for %1.</source>
        <translation>Не заданы значения для %1.</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Менять</translation>
    </message>
    <message>
        <source>Vary %1</source>
        <translation>Менять %1</translation>
    </message>
    <message>
        <source>Vary one parameter, or two different ones.</source>
        <translation>Изменяйте один параметр или два разных.</translation>
    </message>
    <message>
        <source>Vectors and matrices cannot be carried over. Write an equation for each variable.</source>
        <translation>Векторы и матрицы перенести нельзя. Напишите уравнение для каждой переменной.</translation>
    </message>
    <message>
        <source>Vermillion</source>
        <translation>Киноварь</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Web pages need the player, which is not built yet. In Ecophase&apos;s source folder, run: packaging/player</source>
        <translation>Для веб-страниц нужен проигрыватель, а он ещё не собран. В папке с исходным кодом Ecophase выполните: packaging/player</translation>
    </message>
    <message>
        <source>What %1 holds</source>
        <translation>Что содержит %1</translation>
    </message>
    <message>
        <source>What to look at, or a question for the class</source>
        <translation>На что смотреть, или вопрос для аудитории</translation>
    </message>
    <message>
        <source>Where the data come from; shown beside them</source>
        <translation>Откуда взяты данные; показывается рядом с ними</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ширина</translation>
    </message>
    <message>
        <source>Width and height in pixels (1600x1200), or slide, column or page.</source>
        <translation>Ширина и высота в пикселях (1600x1200) либо slide, column или page.</translation>
    </message>
    <message>
        <source>With both delays and switches, only attracting cycles are sought.</source>
        <translation>При наличии и запаздываний, и переключений ищутся только притягивающие циклы.</translation>
    </message>
    <message>
        <source>With its arrays written out, the file is longer than the limit of %1 KiB.</source>
        <translation>После развёртывания массивов файл длиннее предела в %1 КиБ.</translation>
    </message>
    <message>
        <source>With its data the page has %1 MB, which some course sites refuse.</source>
        <translation>Вместе с данными страница занимает %1 МБ; некоторые учебные сайты её не примут.</translation>
    </message>
    <message>
        <source>With its functions and derivatives written out, the model has more than the limit of %1 operations.</source>
        <translation>После подстановки функций и производных число операций в модели превышает предел (%1).</translation>
    </message>
    <message>
        <source>With its functions written out, this is nested deeper than the limit of %1.</source>
        <translation>После подстановки функций глубина вложенности превышает предел (%1).</translation>
    </message>
    <message>
        <source>With its helpers written out, this is nested deeper than the limit of %1.</source>
        <translation>После подстановки вспомогательных величин глубина вложенности превышает предел (%1).</translation>
    </message>
    <message>
        <source>With processes, chance needs every variable to change by processes alone, and %1 has an equation.</source>
        <translation>Для случайности с процессами все переменные должны меняться только процессами, а для %1 есть уравнение.</translation>
    </message>
    <message>
        <source>Withheld until Reveal (V).</source>
        <translation>Скрыто, пока не нажат «Ответ» (V).</translation>
    </message>
    <message>
        <source>Without the answers</source>
        <translation>Без ответов</translation>
    </message>
    <message>
        <source>Word: %1</source>
        <translation>Слово: %1</translation>
    </message>
    <message>
        <source>Words are spelled by modes or regions, and this model has neither.</source>
        <translation>Слова составляются из режимов или областей, а в этой модели нет ни тех, ни других.</translation>
    </message>
    <message>
        <source>Words by</source>
        <translation>Слова по</translation>
    </message>
    <message>
        <source>Words over the starts</source>
        <translation>Слова по начальным точкам</translation>
    </message>
    <message>
        <source>Words over two parameters</source>
        <translation>Слова по двум параметрам</translation>
    </message>
    <message>
        <source>Words: %1</source>
        <translation>Слова: %1</translation>
    </message>
    <message>
        <source>Working. Close stops it.</source>
        <translation>Идёт работа. «Закрыть» прервёт её.</translation>
    </message>
    <message>
        <source>Write a figure as PNG, SVG or PDF, a film as GIF, or the lesson as a web page.</source>
        <translation>Записать рисунок в PNG, SVG или PDF, анимацию в GIF или урок как веб-страницу.</translation>
    </message>
    <message>
        <source>Write a numbered file for each scene.</source>
        <translation>Записать отдельный нумерованный файл для каждой сцены.</translation>
    </message>
    <message>
        <source>Write the built-in models as a static web site.</source>
        <translation>Записать встроенные модели как статический сайт.</translation>
    </message>
    <message>
        <source>Writes numbered files, each with that scene&apos;s own plots</source>
        <translation>Записывает нумерованные файлы, каждый с графиками своей сцены</translation>
    </message>
    <message>
        <source>Writing out the macros takes more than the limit of %1 steps.</source>
        <translation>Число шагов при раскрытии макросов превышает предел (%1).</translation>
    </message>
    <message>
        <source>Writing out the model&apos;s functions takes more than the limit of %1 steps.</source>
        <translation>Число шагов при подстановке функций модели превышает предел (%1).</translation>
    </message>
    <message>
        <source>Written out, the code has more than the limit of %1 operations.</source>
        <translation>В развёрнутом коде число операций превышает предел (%1).</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Жёлтый</translation>
    </message>
    <message>
        <source>Your work is still here, and any earlier file is unchanged.</source>
        <translation>Ваша работа не потеряна, а прежний файл, если он был, не изменён.</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Масштаб</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Приблизить</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Отдалить</translation>
    </message>
    <message>
        <source>\%1 can stand only over a name.</source>
        <translation>\%1 может стоять только над именем.</translation>
    </message>
    <message>
        <source>a boundary condition</source>
        <translation>граничное условие</translation>
    </message>
    <message>
        <source>a constant history</source>
        <translation>постоянная предыстория</translation>
    </message>
    <message>
        <source>a cycle is born</source>
        <translation>рождается цикл</translation>
    </message>
    <message>
        <source>a longer period</source>
        <translation>больший период</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>имя</translation>
    </message>
    <message>
        <source>a number, a name or &apos;(&apos;</source>
        <translation>число, имя или &apos;(&apos;</translation>
    </message>
    <message>
        <source>a resting state appears on the cycle</source>
        <translation>на цикле появляется положение равновесия</translation>
    </message>
    <message>
        <source>a second rhythm appears</source>
        <translation>появляется вторая частота</translation>
    </message>
    <message>
        <source>a small cycle grows gently</source>
        <translation>мягко рождается малый цикл</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>таблица</translation>
    </message>
    <message>
        <source>a value is missing, and blanks do not show which. Write NA in its place.</source>
        <translation>пропущено значение, и по пробелам не понять, какое. Напишите на его месте NA.</translation>
    </message>
    <message>
        <source>a variable</source>
        <translation>переменная</translation>
    </message>
    <message>
        <source>against</source>
        <translation>по</translation>
    </message>
    <message>
        <source>all die out</source>
        <translation>все вымирают</translation>
    </message>
    <message>
        <source>all orbits</source>
        <translation>всех траекторий</translation>
    </message>
    <message>
        <source>an unstable cycle shrinks onto the equilibrium</source>
        <translation>неустойчивый цикл стягивается в положение равновесия</translation>
    </message>
    <message>
        <source>and</source>
        <translation>и</translation>
    </message>
    <message>
        <source>and of</source>
        <translation>а также</translation>
    </message>
    <message>
        <source>at t = </source>
        <translation>при t = </translation>
    </message>
    <message>
        <source>backward</source>
        <translation>назад</translation>
    </message>
    <message>
        <source>border</source>
        <translation>граница</translation>
    </message>
    <message>
        <source>both ways</source>
        <translation>в обе стороны</translation>
    </message>
    <message>
        <source>branch point</source>
        <translation>точка ветвления</translation>
    </message>
    <message>
        <source>branch point of cycles</source>
        <translation>точка ветвления циклов</translation>
    </message>
    <message>
        <source>budget</source>
        <translation>лимит</translation>
    </message>
    <message>
        <source>by its position, %1 is the rate of %2, not of %3.</source>
        <translation>по своему месту %1 — производная %2, а не %3.</translation>
    </message>
    <message>
        <source>cannot continue</source>
        <translation>не продолжается</translation>
    </message>
    <message>
        <source>cannot go on</source>
        <translation>не продолжается</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>центр</translation>
    </message>
    <message>
        <source>chaos</source>
        <translation>хаос</translation>
    </message>
    <message>
        <source>column</source>
        <translation>столбец</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>столбец %1</translation>
    </message>
    <message>
        <source>command</source>
        <translation>команда</translation>
    </message>
    <message>
        <source>connecting orbit</source>
        <translation>сепаратрисная связка</translation>
    </message>
    <message>
        <source>connecting orbit at %1 = %2</source>
        <translation>сепаратрисная связка при %1 = %2</translation>
    </message>
    <message>
        <source>cusp</source>
        <translation>сборка</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>цикл</translation>
    </message>
    <message>
        <source>cycle at a border</source>
        <translation>цикл на границе</translation>
    </message>
    <message>
        <source>cycle lost</source>
        <translation>цикл потерян</translation>
    </message>
    <message>
        <source>cycles cross</source>
        <translation>ветви циклов пересекаются</translation>
    </message>
    <message>
        <source>degenerate</source>
        <translation>вырожденное</translation>
    </message>
    <message>
        <source>degenerate Hopf</source>
        <translation>вырожденная бифуркация Андронова–Хопфа</translation>
    </message>
    <message>
        <source>determinant</source>
        <translation>определитель</translation>
    </message>
    <message>
        <source>each generation</source>
        <translation>каждое поколение</translation>
    </message>
    <message>
        <source>each region its own</source>
        <translation>в каждой области своё</translation>
    </message>
    <message>
        <source>elsewhere</source>
        <translation>в остальных случаях</translation>
    </message>
    <message>
        <source>entry into %1</source>
        <translation>вход в %1</translation>
    </message>
    <message>
        <source>equal slope d%1/d%2</source>
        <translation>равный наклон d%1/d%2</translation>
    </message>
    <message>
        <source>equilibria cross</source>
        <translation>ветви равновесий пересекаются</translation>
    </message>
    <message>
        <source>escaped</source>
        <translation>уход на бесконечность</translation>
    </message>
    <message>
        <source>escapes</source>
        <translation>уходит на бесконечность</translation>
    </message>
    <message>
        <source>ever more slowly round a loop of saddles (heteroclinic)</source>
        <translation>всё медленнее вдоль контура из сёдел (гетероклинического)</translation>
    </message>
    <message>
        <source>ever slower turns (heteroclinic)</source>
        <translation>замедляющиеся обороты (гетероклинический контур)</translation>
    </message>
    <message>
        <source>every </source>
        <translation>каждые </translation>
    </message>
    <message>
        <source>every %1 of time (stroboscopic)</source>
        <translation>с шагом %1 по времени (стробоскопическое)</translation>
    </message>
    <message>
        <source>every nearby orbit is closed</source>
        <translation>все близкие траектории замкнуты</translation>
    </message>
    <message>
        <source>expected a range, such as x=0:2.5 or x=0.1:10:log.</source>
        <translation>ожидается диапазон, например x=0:2.5 или x=0.1:10:log.</translation>
    </message>
    <message>
        <source>expected the form %1, with a decimal point.</source>
        <translation>ожидается запись вида %1, с десятичной точкой.</translation>
    </message>
    <message>
        <source>extinction</source>
        <translation>вымирание</translation>
    </message>
    <message>
        <source>fold</source>
        <translation>седло-узел</translation>
    </message>
    <message>
        <source>fold of cycles</source>
        <translation>слияние циклов</translation>
    </message>
    <message>
        <source>forward</source>
        <translation>вперёд</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>из %1</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>закреплённые</translation>
    </message>
    <message>
        <source>heteroclinic</source>
        <translation>гетероклинический контур</translation>
    </message>
    <message>
        <source>high and low peaks begin to alternate</source>
        <translation>высокие и низкие пики начинают чередоваться</translation>
    </message>
    <message>
        <source>homoclinic</source>
        <translation>петля сепаратрисы</translation>
    </message>
    <message>
        <source>how they end</source>
        <translation>окончанию</translation>
    </message>
    <message>
        <source>imaginary part</source>
        <translation>мнимая часть</translation>
    </message>
    <message>
        <source>in %1 either number may be the month. Write dates as 2024-03-01.</source>
        <translation>в %1 месяцем может быть любое из двух чисел. Пишите даты в виде 2024-03-01.</translation>
    </message>
    <message>
        <source>inside the unit circle</source>
        <translation>внутри единичной окружности</translation>
    </message>
    <message>
        <source>it may stand in sums and products only.</source>
        <translation>производная может входить только в суммы и произведения.</translation>
    </message>
    <message>
        <source>it must be a whole number.</source>
        <translation>значение должно быть целым.</translation>
    </message>
    <message>
        <source>it must be within the limits of %1 and %2.</source>
        <translation>значение должно лежать в пределах от %1 до %2.</translation>
    </message>
    <message>
        <source>it must stand there once. If two equations have run together, put each on its own line.</source>
        <translation>производная должна входить в него один раз. Если слились два уравнения, запишите каждое на своей строке.</translation>
    </message>
    <message>
        <source>key</source>
        <translation>ключ</translation>
    </message>
    <message>
        <source>kind of errors</source>
        <translation>вид ошибок</translation>
    </message>
    <message>
        <source>lag %1</source>
        <translation>сдвиг %1</translation>
    </message>
    <message>
        <source>language</source>
        <translation>язык</translation>
    </message>
    <message>
        <source>larger than the limit of %1 MiB</source>
        <translation>больше предела в %1 МиБ</translation>
    </message>
    <message>
        <source>larger with its data than the limit of %1 MiB</source>
        <translation>вместе с данными больше предела в %1 МиБ</translation>
    </message>
    <message>
        <source>largest at %1 = %2</source>
        <translation>максимум при %1 = %2</translation>
    </message>
    <message>
        <source>layer</source>
        <translation>слой</translation>
    </message>
    <message>
        <source>left out %1, since line %2 has %3.</source>
        <translation>опущено %1, так как в строке %2 есть %3.</translation>
    </message>
    <message>
        <source>left out a formula. %1</source>
        <translation>формула опущена. %1</translation>
    </message>
    <message>
        <source>left out a value of %1, which has no equation.</source>
        <translation>опущено значение %1: для этой величины нет уравнения.</translation>
    </message>
    <message>
        <source>left out as no part of the model.</source>
        <translation>опущено как не относящееся к модели.</translation>
    </message>
    <message>
        <source>left out formulas that the equations do not use.</source>
        <translation>опущены формулы, которые не используются в уравнениях.</translation>
    </message>
    <message>
        <source>left out the text around the equations.</source>
        <translation>опущен текст вокруг уравнений.</translation>
    </message>
    <message>
        <source>left out the time span, which does not run forward.</source>
        <translation>опущен промежуток времени: он направлен не вперёд.</translation>
    </message>
    <message>
        <source>left out the time span, whose end has no value.</source>
        <translation>опущен промежуток времени: у его конца нет значения.</translation>
    </message>
    <message>
        <source>left out the time span, whose ends have no value.</source>
        <translation>опущен промежуток времени: у его концов нет значений.</translation>
    </message>
    <message>
        <source>left out the time span. %1</source>
        <translation>опущен промежуток времени. %1</translation>
    </message>
    <message>
        <source>left out what the function returns after the rates.</source>
        <translation>опущено то, что функция возвращает после производных.</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>строка %1, столбец %2: %3</translation>
    </message>
    <message>
        <source>line of equilibria</source>
        <translation>линия равновесий</translation>
    </message>
    <message>
        <source>ln(observed/model)</source>
        <translation>ln(наблюдение/модель)</translation>
    </message>
    <message>
        <source>log</source>
        <translation>лог.</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>среднее %1</translation>
    </message>
    <message>
        <source>method</source>
        <translation>метод</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>режим</translation>
    </message>
    <message>
        <source>mode %1</source>
        <translation>режим %1</translation>
    </message>
    <message>
        <source>name</source>
        <translation>имя</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>не ограничено</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>без изменений</translation>
    </message>
    <message>
        <source>no repeat found</source>
        <translation>повтор не найден</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>нет значения</translation>
    </message>
    <message>
        <source>noise in </source>
        <translation>шум в </translation>
    </message>
    <message>
        <source>nonsmooth</source>
        <translation>негладкое</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>не используется</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>наблюдения</translation>
    </message>
    <message>
        <source>observed − model</source>
        <translation>наблюдение − модель</translation>
    </message>
    <message>
        <source>only the first round of this loop is read.</source>
        <translation>прочитан только первый проход этого цикла.</translation>
    </message>
    <message>
        <source>orbits cannot continue</source>
        <translation>траектории не продолжаются</translation>
    </message>
    <message>
        <source>oscillation</source>
        <translation>колебания</translation>
    </message>
    <message>
        <source>parameter or variable</source>
        <translation>параметр или переменная</translation>
    </message>
    <message>
        <source>patch of equilibria</source>
        <translation>область равновесий</translation>
    </message>
    <message>
        <source>peaks of an orbit</source>
        <translation>пики траектории</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>период %1</translation>
    </message>
    <message>
        <source>period 1</source>
        <translation>период 1</translation>
    </message>
    <message>
        <source>period doubling</source>
        <translation>удвоение периода</translation>
    </message>
    <message>
        <source>picture format</source>
        <translation>формат рисунка</translation>
    </message>
    <message>
        <source>plane %1 = 0</source>
        <translation>плоскость %1 = 0</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>график</translation>
    </message>
    <message>
        <source>point, curve or shade</source>
        <translation>точка, кривая или заливка</translation>
    </message>
    <message>
        <source>preset</source>
        <translation>встроенная модель</translation>
    </message>
    <message>
        <source>program code</source>
        <translation>программный код</translation>
    </message>
    <message>
        <source>pseudo-equilibrium</source>
        <translation>псевдоравновесие</translation>
    </message>
    <message>
        <source>quasi-periodic</source>
        <translation>квазипериодичность</translation>
    </message>
    <message>
        <source>rarer words</source>
        <translation>более редкие слова</translation>
    </message>
    <message>
        <source>real part</source>
        <translation>вещественная часть</translation>
    </message>
    <message>
        <source>region</source>
        <translation>область</translation>
    </message>
    <message>
        <source>region %1</source>
        <translation>область %1</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>скачок</translation>
    </message>
    <message>
        <source>rest on a line of equilibria</source>
        <translation>покой на линии равновесий</translation>
    </message>
    <message>
        <source>runs in which it is extinct, %</source>
        <translation>реализации с вымиранием, %</translation>
    </message>
    <message>
        <source>runs with chance</source>
        <translation>случайные реализации</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>седло</translation>
    </message>
    <message>
        <source>saddle-node on the cycle</source>
        <translation>седло-узел на цикле</translation>
    </message>
    <message>
        <source>scene</source>
        <translation>сцена</translation>
    </message>
    <message>
        <source>selected orbit</source>
        <translation>выбранная траектория</translation>
    </message>
    <message>
        <source>semistable cycle</source>
        <translation>полуустойчивый цикл</translation>
    </message>
    <message>
        <source>several attractors</source>
        <translation>несколько аттракторов</translation>
    </message>
    <message>
        <source>sliding</source>
        <translation>скольжение</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>устойчивое</translation>
    </message>
    <message>
        <source>stable cycle</source>
        <translation>устойчивый цикл</translation>
    </message>
    <message>
        <source>stable cycle of period %1</source>
        <translation>устойчивый цикл периода %1</translation>
    </message>
    <message>
        <source>stable focus</source>
        <translation>устойчивый фокус</translation>
    </message>
    <message>
        <source>stable manifold</source>
        <translation>устойчивое многообразие</translation>
    </message>
    <message>
        <source>stable node</source>
        <translation>устойчивый узел</translation>
    </message>
    <message>
        <source>stable pseudo-equilibrium</source>
        <translation>устойчивое псевдоравновесие</translation>
    </message>
    <message>
        <source>stable, degenerate</source>
        <translation>устойчивое, вырожденное</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>стандартный ввод</translation>
    </message>
    <message>
        <source>start</source>
        <translation>начальная точка</translation>
    </message>
    <message>
        <source>start of %1</source>
        <translation>начальное %1</translation>
    </message>
    <message>
        <source>steady coexistence</source>
        <translation>стационарное сосуществование</translation>
    </message>
    <message>
        <source>steady state</source>
        <translation>стационарное состояние</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>остановлено</translation>
    </message>
    <message>
        <source>study</source>
        <translation>исследование</translation>
    </message>
    <message>
        <source>t now counts from 0, where the original has %1.</source>
        <translation>теперь t отсчитывается от 0, а в оригинале — от %1.</translation>
    </message>
    <message>
        <source>the comma in %1 may be a decimal comma or may group thousands. Write the numbers with a point, or without grouping.</source>
        <translation>запятая в %1 может быть десятичной или разделять тысячи. Запишите числа с точкой или без разделителей.</translation>
    </message>
    <message>
        <source>the cycle could not be followed further</source>
        <translation>цикл не удалось продолжить дальше</translation>
    </message>
    <message>
        <source>the cycle ends at a switch</source>
        <translation>цикл исчезает на линии переключения</translation>
    </message>
    <message>
        <source>the cycle hits several saddles</source>
        <translation>цикл влипает в несколько сёдел</translation>
    </message>
    <message>
        <source>the cycle hits the saddle</source>
        <translation>цикл влипает в седло</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>конец строки</translation>
    </message>
    <message>
        <source>the equilibrium meets a switch</source>
        <translation>положение равновесия достигает линии переключения</translation>
    </message>
    <message>
        <source>the first parameter</source>
        <translation>первый параметр</translation>
    </message>
    <message>
        <source>the independent variable %1 is called t here.</source>
        <translation>независимая переменная %1 здесь называется t.</translation>
    </message>
    <message>
        <source>the map</source>
        <translation>отображение</translation>
    </message>
    <message>
        <source>the name of a mode</source>
        <translation>имя режима</translation>
    </message>
    <message>
        <source>the name of a mode or region</source>
        <translation>имя режима или области</translation>
    </message>
    <message>
        <source>the number is larger than the limit of 1e100.</source>
        <translation>число превышает предел 1e100.</translation>
    </message>
    <message>
        <source>the profile</source>
        <translation>профиль</translation>
    </message>
    <message>
        <source>the second parameter</source>
        <translation>второй параметр</translation>
    </message>
    <message>
        <source>the selected orbit</source>
        <translation>выбранной траектории</translation>
    </message>
    <message>
        <source>the slider for %1</source>
        <translation>ползунок %1</translation>
    </message>
    <message>
        <source>the solver&apos;s events or forcing data are not carried over.</source>
        <translation>события решателя и данные внешнего воздействия не переносятся.</translation>
    </message>
    <message>
        <source>theme</source>
        <translation>тема</translation>
    </message>
    <message>
        <source>there are more cells than headings.</source>
        <translation>ячеек больше, чем заголовков.</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 columns.</source>
        <translation>число столбцов превышает предел (%1).</translation>
    </message>
    <message>
        <source>three</source>
        <translation>три</translation>
    </message>
    <message>
        <source>time</source>
        <translation>время</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>к %1</translation>
    </message>
    <message>
        <source>to chaos (exponent %1)</source>
        <translation>к хаосу (показатель %1)</translation>
    </message>
    <message>
        <source>to rest along a line of equilibria</source>
        <translation>к покою на линии равновесий</translation>
    </message>
    <message>
        <source>to the cycle through %1</source>
        <translation>к циклу через %1</translation>
    </message>
    <message>
        <source>to two rhythms that never repeat (torus)</source>
        <translation>к двухчастотным колебаниям без повторений (тор)</translation>
    </message>
    <message>
        <source>torus</source>
        <translation>тор</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>след</translation>
    </message>
    <message>
        <source>two</source>
        <translation>два</translation>
    </message>
    <message>
        <source>two cycles meet and vanish</source>
        <translation>два цикла сливаются и исчезают</translation>
    </message>
    <message>
        <source>two equilibria meet and vanish</source>
        <translation>два положения равновесия сливаются и исчезают</translation>
    </message>
    <message>
        <source>two rhythms (torus)</source>
        <translation>две частоты (тор)</translation>
    </message>
    <message>
        <source>unbounded growth</source>
        <translation>неограниченный рост</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>не определено</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>не определено</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>не установлено</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>неустойчивое</translation>
    </message>
    <message>
        <source>unstable cycle</source>
        <translation>неустойчивый цикл</translation>
    </message>
    <message>
        <source>unstable cycles up to period 4</source>
        <translation>неустойчивые циклы до периода 4</translation>
    </message>
    <message>
        <source>unstable focus</source>
        <translation>неустойчивый фокус</translation>
    </message>
    <message>
        <source>unstable manifold</source>
        <translation>неустойчивое многообразие</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>неустойчивый узел</translation>
    </message>
    <message>
        <source>unstable pseudo-equilibrium</source>
        <translation>неустойчивое псевдоравновесие</translation>
    </message>
    <message>
        <source>upon </source>
        <translation>как только </translation>
    </message>
    <message>
        <source>value</source>
        <translation>значение</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>переменная</translation>
    </message>
    <message>
        <source>variable or helper</source>
        <translation>переменная или вспомогательная величина</translation>
    </message>
    <message>
        <source>virtual</source>
        <translation>виртуальное</translation>
    </message>
    <message>
        <source>virtual %1</source>
        <translation>%1 (виртуальное равновесие)</translation>
    </message>
    <message>
        <source>when </source>
        <translation>когда </translation>
    </message>
    <message>
        <source>where orbits settle</source>
        <translation>куда сходятся траектории</translation>
    </message>
    <message>
        <source>your prediction</source>
        <translation>ваш прогноз</translation>
    </message>
    <message>
        <source>zeno</source>
        <translation>эффект Зенона</translation>
    </message>
    <message>
        <source>→ forward    ← back    ↓ layer by layer    Q equations    Esc leaves</source>
        <translation>→ вперёд    ← назад    ↓ слой за слоем    Q уравнения    Esc выход</translation>
    </message>
</context>
</TS>
