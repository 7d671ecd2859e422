<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Presets</name>
    <message>
        <source>1 for type II, 2 for type III</source>
        <translation>1 为 II 型，2 为 III 型</translation>
    </message>
    <message>
        <source>1. A cobweb</source>
        <translation>1. 蛛网图</translation>
    </message>
    <message>
        <source>1. Crowding steadies it</source>
        <translation>1. 密度制约带来稳定</translation>
    </message>
    <message>
        <source>1. Cycles kept alive</source>
        <translation>1. 靠迁入维持的周期</translation>
    </message>
    <message>
        <source>1. Endless cycles</source>
        <translation>1. 无尽的周期</translation>
    </message>
    <message>
        <source>1. Ever wider</source>
        <translation>1. 越来越大</translation>
    </message>
    <message>
        <source>1. Fit it by hand</source>
        <translation>1. 手动拟合</translation>
    </message>
    <message>
        <source>1. If the two were alike</source>
        <translation>1. 假如两者相同</translation>
    </message>
    <message>
        <source>1. One spraying</source>
        <translation>1. 喷药一次</translation>
    </message>
    <message>
        <source>1. Swings that do not fade</source>
        <translation>1. 不衰减的振荡</translation>
    </message>
    <message>
        <source>1. The means</source>
        <translation>1. 均值</translation>
    </message>
    <message>
        <source>1. The same rules, other luck</source>
        <translation>1. 同样的规则，不同的运气</translation>
    </message>
    <message>
        <source>2. A ring of dots</source>
        <translation>2. 一圈点</translation>
    </message>
    <message>
        <source>2. A small habitat</source>
        <translation>2. 小栖息地</translation>
    </message>
    <message>
        <source>2. Boom and bust</source>
        <translation>2. 大起大落</translation>
    </message>
    <message>
        <source>2. Fishing for both</source>
        <translation>2. 两种一起捕</translation>
    </message>
    <message>
        <source>2. Outside the circle</source>
        <translation>2. 单位圆之外</translation>
    </message>
    <message>
        <source>2. Predators added once</source>
        <translation>2. 只加入一次捕食者</translation>
    </message>
    <message>
        <source>2. Prey compete</source>
        <translation>2. 食饵相互竞争</translation>
    </message>
    <message>
        <source>2. Spraying again and again</source>
        <translation>2. 反复喷药</translation>
    </message>
    <message>
        <source>2. The best fit</source>
        <translation>2. 最佳拟合</translation>
    </message>
    <message>
        <source>2. Where they spend their time</source>
        <translation>2. 它们常在哪里</translation>
    </message>
    <message>
        <source>2. Who wins?</source>
        <translation>2. 谁获胜？</translation>
    </message>
    <message>
        <source>3. Enrichment again</source>
        <translation>3. 再谈富集</translation>
    </message>
    <message>
        <source>3. Errors in proportion</source>
        <translation>3. 按比例的误差</translation>
    </message>
    <message>
        <source>3. Predators get full</source>
        <translation>3. 捕食者会吃饱</translation>
    </message>
    <message>
        <source>3. The boats stay in port</source>
        <translation>3. 渔船停港</translation>
    </message>
    <message>
        <source>3. Two close starts</source>
        <translation>3. 两个相近的初值</translation>
    </message>
    <message>
        <source>3. Your turn</source>
        <translation>3. 轮到你了</translation>
    </message>
    <message>
        <source>4. A map of periods</source>
        <translation>4. 周期分布图</translation>
    </message>
    <message>
        <source>4. Every r at once</source>
        <translation>4. 一览所有 r</translation>
    </message>
    <message>
        <source>4. How long is the cycle?</source>
        <translation>4. 周期有多长？</translation>
    </message>
    <message>
        <source>4. The paradox of enrichment</source>
        <translation>4. 富集悖论</translation>
    </message>
    <message>
        <source>5. All habitats at once</source>
        <translation>5. 一览所有栖息地</translation>
    </message>
    <message>
        <source>6. A refuge</source>
        <translation>6. 避难所</translation>
    </message>
    <message>
        <source>A cycle from both delays</source>
        <translation>两个时滞共同引起的周期振荡</translation>
    </message>
    <message>
        <source>A cycle from gestation</source>
        <translation>妊娠时滞引起的周期振荡</translation>
    </message>
    <message>
        <source>A damped oscillation</source>
        <translation>衰减振荡</translation>
    </message>
    <message>
        <source>A fixed point attracts only if its multipliers lie inside the unit circle. Lower R toward 1: how close do they come?</source>
        <translation>只有当乘子位于单位圆内时，不动点才是吸引的。把 R 向 1 调低：乘子能靠得多近？</translation>
    </message>
    <message>
        <source>A limit cycle</source>
        <translation>极限环</translation>
    </message>
    <message>
        <source>A pair of characteristic roots crosses the imaginary axis at tau = π/2.</source>
        <translation>在 tau = π/2 处，一对特征根穿过虚轴。</translation>
    </message>
    <message>
        <source>A periodic word</source>
        <translation>周期的符号序列</translation>
    </message>
    <message>
        <source>A pesticide that backfires</source>
        <translation>适得其反的农药</translation>
    </message>
    <message>
        <source>A saddle</source>
        <translation>鞍点</translation>
    </message>
    <message>
        <source>A short year</source>
        <translation>很短的一年</translation>
    </message>
    <message>
        <source>A sigmoid response</source>
        <translation>S 形功能反应</translation>
    </message>
    <message>
        <source>A simple cycle</source>
        <translation>简单的极限环</translation>
    </message>
    <message>
        <source>A stable cycle</source>
        <translation>稳定极限环</translation>
    </message>
    <message>
        <source>A stable focus</source>
        <translation>稳定焦点</translation>
    </message>
    <message>
        <source>A three-species food chain</source>
        <translation>三物种食物链</translation>
    </message>
    <message>
        <source>Above (a + mu1)/2 the predators die out, and the prey settle at E, higher than they could by all staying.</source>
        <translation>超过 (a + mu1)/2 后捕食者灭绝，食饵稳定在 E，数量比全部留下时还多。</translation>
    </message>
    <message>
        <source>Above K = d/c the prey stay at d/c, and all further enrichment goes to the predators.</source>
        <translation>K 超过 d/c 后，食饵保持在 d/c，进一步的富集全部归于捕食者。</translation>
    </message>
    <message>
        <source>Above the plane n = 0 the species interact; below it the predators are leaving or gone. Drag to turn the view.</source>
        <translation>在平面 n = 0 上方两个物种相互作用；在其下方捕食者正在离开或已经离开。拖动可旋转视图。</translation>
    </message>
    <message>
        <source>Above the ray the predators start to migrate. From K1 they all leave; from K2 the prey recover in time, and interaction resumes.</source>
        <translation>在射线上方捕食者开始迁出。从 K1 出发它们全部离开；从 K2 出发食饵及时恢复，相互作用重新开始。</translation>
    </message>
    <message>
        <source>Add a top predator and the cycle turns into chaos. Drag to turn the view.</source>
        <translation>加入顶级捕食者，周期振荡就变成混沌。拖动可旋转视图。</translation>
    </message>
    <message>
        <source>Against fear, with extra food</source>
        <translation>恐惧的影响：有额外食物</translation>
    </message>
    <message>
        <source>Against fear, without extra food</source>
        <translation>恐惧的影响：无额外食物</translation>
    </message>
    <message>
        <source>Against the refuge, with fear</source>
        <translation>避难所的影响：有恐惧</translation>
    </message>
    <message>
        <source>Against the refuge, without extra food</source>
        <translation>避难所的影响：无额外食物</translation>
    </message>
    <message>
        <source>Against the refuge, without fear</source>
        <translation>避难所的影响：无恐惧</translation>
    </message>
    <message>
        <source>Against the threshold</source>
        <translation>随阈值的变化</translation>
    </message>
    <message>
        <source>Allee threshold</source>
        <translation>Allee 阈值</translation>
    </message>
    <message>
        <source>Alone, the prey go from x₀ to 3.5 just as n reaches 0 if c solves ψ(c) = n₀c. That is the first crossing in (a), and the last in (b), the paper’s own case. The others lie between the poles, where no orbit passes.</source>
        <translation>若 c 满足 ψ(c) = n₀c，则食饵独自从 x₀ 变到 3.5 时 n 恰好到达 0。这对应 (a) 中的第一个交点和 (b)（论文的情形）中的最后一个交点。其余交点位于极点之间，没有轨线经过。</translation>
    </message>
    <message>
        <source>As computed, the interaction ends at M1 = (3.72, 3.71), and the predators return at M4, with x = 3.512. The paper prints (3.71, 3.70) and 3.50.</source>
        <translation>按计算，相互作用止于 M1 = (3.72, 3.71)，捕食者在 M4 处返回，此时 x = 3.512。论文给出的是 (3.71, 3.70) 和 3.50。</translation>
    </message>
    <message>
        <source>At m = 1 − d/(b√k) = 0.625 so many prey hide that the predators starve, and the prey fill the habitat.</source>
        <translation>m = 1 − d/(b√k) = 0.625 时，躲藏的食饵太多，捕食者饿死，食饵占满栖息地。</translation>
    </message>
    <message>
        <source>At t = 20 the fishing stops, as it nearly did in the Adriatic in the First World War. Why did the share of sharks in the catch go up?</source>
        <translation>t = 20 时捕捞停止，第一次世界大战期间的亚得里亚海几乎就是如此。为什么渔获中鲨鱼的比例上升了？</translation>
    </message>
    <message>
        <source>At λ = m/(a k) the oval through M* meets the leaving line at Mmin. An interaction that ends on the arc between them, in K1, ends in full migration.</source>
        <translation>λ = m/(a k) 时，过 M* 的卵形线与离开线交于 Mmin。若相互作用结束于两点之间位于 K1 内的弧上，则导致完全迁移。</translation>
    </message>
    <message>
        <source>At λ = m/(a k), predators that arrive to the right of the ray alternate for ever between interaction and migration, on a closed orbit (section 7).</source>
        <translation>λ = m/(a k) 时，在射线右侧迁入的捕食者沿一条闭轨在相互作用与迁移之间永远交替（第 7 节）。</translation>
    </message>
    <message>
        <source>At τ₁ = 40.3 the equilibrium is still stable, yet the history (5, 2.5) settles on a wide cycle, with prey from 0.943 to 3.448. The Hopf point in τ₁ is subcritical: the cycle is there before it.</source>
        <translation>τ₁ = 40.3 时平衡点仍然稳定，但初始函数为 (5, 2.5) 的解却趋于一个大幅周期解，食饵在 0.943 与 3.448 之间变化。关于 τ₁ 的 Hopf 分支是亚临界的：周期解在分支点之前就已存在。</translation>
    </message>
    <message>
        <source>Attractiveness</source>
        <translation>吸引力</translation>
    </message>
    <message>
        <source>Attractor B</source>
        <translation>吸引子 B</translation>
    </message>
    <message>
        <source>Attractor E</source>
        <translation>吸引子 E</translation>
    </message>
    <message>
        <source>Attractor F</source>
        <translation>吸引子 F</translation>
    </message>
    <message>
        <source>Backward from M, the orbit r(M) winds out round F, crosses l, and leaves through D1. Forward it stays in D3 and spirals into F, as does every orbit that enters D3 just above M.</source>
        <translation>从 M 反向看，轨线 r(M) 绕 F 向外盘旋，穿过 l，经 D1 离去。正向看，它留在 D3 内并盘旋趋于 F；从 M 稍上方进入 D3 的每条轨线也是如此。</translation>
    </message>
    <message>
        <source>Before and past it, in τ₁</source>
        <translation>分支前后：τ₁</translation>
    </message>
    <message>
        <source>Before and past it, in τ₁ with τ₂ = 2.5</source>
        <translation>分支前后：τ₁（τ₂ = 2.5）</translation>
    </message>
    <message>
        <source>Before and past it, in τ₂</source>
        <translation>分支前后：τ₂</translation>
    </message>
    <message>
        <source>Before and past it, in τ₂ with τ₁ = 5.5</source>
        <translation>分支前后：τ₂（τ₁ = 5.5）</translation>
    </message>
    <message>
        <source>Below the separatrix both die out. Raise d until the two inner equilibria collide; make it negative and each can live alone.</source>
        <translation>在分界线下方两者都灭绝。调高 d，直到两个内部平衡点相撞；d 取负值时，各自都能独立生存。</translation>
    </message>
    <message>
        <source>Beyond the smooth plane</source>
        <translation>光滑平面系统之外</translation>
    </message>
    <message>
        <source>Bistability</source>
        <translation>双稳态</translation>
    </message>
    <message>
        <source>Both compete strongly. The stable manifold of the saddle parts the starts that each species wins.</source>
        <translation>双方竞争都很强。鞍点的稳定流形把两个物种各自获胜的初始点分开。</translation>
    </message>
    <message>
        <source>Both species herd, and small herds of prey fail. Find the edge of survival.</source>
        <translation>两个物种都成群生活，而过小的食饵群无法存续。找出生存的边界。</translation>
    </message>
    <message>
        <source>Both species live in herds, so they meet only along the rims, and small herds of prey fail. Some starts settle where the nullclines cross; others die out. Raise the threshold r until the crossings merge.</source>
        <translation>两个物种都成群生活，只在群体边缘相遇，而过小的食饵群无法存续。有些初始点趋于零倾线的交点，另一些则走向灭绝。调高阈值 r，直到交点合并。</translation>
    </message>
    <message>
        <source>Capacity and death rate</source>
        <translation>容纳量与死亡率</translation>
    </message>
    <message>
        <source>Click anywhere in the map to set both coefficients.</source>
        <translation>在图中任意位置单击，即可同时设定两个系数。</translation>
    </message>
    <message>
        <source>Closed orbits</source>
        <translation>闭轨</translation>
    </message>
    <message>
        <source>Coexistence</source>
        <translation>共存</translation>
    </message>
    <message>
        <source>Coexistence vanishes at r = 0.0845246. With d = 0.21 there is no Hopf point.</source>
        <translation>共存在 r = 0.0845246 处消失。d = 0.21 时没有 Hopf 分支点。</translation>
    </message>
    <message>
        <source>Collapse at a fold</source>
        <translation>鞍结分支处的崩溃</translation>
    </message>
    <message>
        <source>Competition</source>
        <translation>竞争</translation>
    </message>
    <message>
        <source>Could there be a cycle?</source>
        <translation>可能有闭轨吗？</translation>
    </message>
    <message>
        <source>Crowding damps the cycles. Lower K until the predators starve.</source>
        <translation>密度制约使振荡衰减。调低 K，直到捕食者饿死。</translation>
    </message>
    <message>
        <source>Crowding is felt too late. For r·tau below 1/e there is no overshoot; above π/2 the swings never die.</source>
        <translation>密度制约来得太迟。r·tau 小于 1/e 时没有过冲；大于 π/2 时振荡永不衰减。</translation>
    </message>
    <message>
        <source>Crowding tilts the prey nullcline. Sketch the orbit (S) before you reveal it (V): where do the cycles go? How much crowding can the predators bear?</source>
        <translation>密度制约使食饵的零倾线倾斜。先画出你预测的轨线（S），再揭晓（V）：周期振荡去哪儿了？捕食者能承受多强的密度制约？</translation>
    </message>
    <message>
        <source>Cycles sustained by noise</source>
        <translation>噪声维持的振荡</translation>
    </message>
    <message>
        <source>Damped cycles</source>
        <translation>衰减的振荡</translation>
    </message>
    <message>
        <source>Data and experiments</source>
        <translation>数据与实验</translation>
    </message>
    <message>
        <source>Delayed logistic growth</source>
        <translation>时滞 Logistic 增长</translation>
    </message>
    <message>
        <source>Didinium</source>
        <translation>栉毛虫</translation>
    </message>
    <message>
        <source>Didinium eats every Paramecium and starves, unless a few of each keep arriving.</source>
        <translation>栉毛虫吃光草履虫后便会饿死，除非不断有少量两种个体迁入。</translation>
    </message>
    <message>
        <source>Drag the start to a wider or a narrower orbit. The period changes; do the means? Compare them with the equilibrium.</source>
        <translation>把初始点拖到更大或更小的轨线上。周期变了，均值呢？把它们与平衡点比较。</translation>
    </message>
    <message>
        <source>Each catch takes time, so the prey nullcline becomes a hump. On which side of its top is the equilibrium? Does handling time calm the system or stir it?</source>
        <translation>每次捕获都要花时间，于是食饵的零倾线变成驼峰形。平衡点在峰顶的哪一侧？处理时间使系统更平稳还是更动荡？</translation>
    </message>
    <message>
        <source>Each colour is what the populations do in the long run. Click on a narrow tongue, and count the dots.</source>
        <translation>每种颜色代表种群的一种长期行为。单击一条狭窄的舌形区，数一数有几个点。</translation>
    </message>
    <message>
        <source>Each crossing of the section gives the next. The cycle is where the graph meets the diagonal.</source>
        <translation>每次穿过截面都决定下一次。图像与对角线的交点对应极限环。</translation>
    </message>
    <message>
        <source>Each dot is one generation. The start lies close to the fixed point, yet the swings grow until the hosts crash. Can any setting of the sliders stop that?</source>
        <translation>每个点是一代。初始点靠近不动点，但波动不断增大，直到寄主崩溃。有没有哪种滑块设置能阻止它？</translation>
    </message>
    <message>
        <source>Each species limits itself more than it limits the other, so both persist. Raise a12 past 1 and watch the equilibrium leave the quadrant.</source>
        <translation>每个物种对自身的限制都强于对对方的限制，所以两者都能存续。把 a12 调到 1 以上，观察平衡点离开第一象限。</translation>
    </message>
    <message>
        <source>Each start with n = 0 is coloured by the first regimes that it passes through. Click anywhere, and read its word in the time series.</source>
        <translation>n = 0 的每个初始点按其最先经过的几个模式着色。在任意位置单击，即可在时间序列中读出它的符号序列。</translation>
    </message>
    <message>
        <source>Each turn adds to n, so predators that arrive on the ray never leave again (section 7, lemma 9).</source>
        <translation>每绕一周 n 都增加，所以在射线上迁入的捕食者不再离开（第 7 节，引理 9）。</translation>
    </message>
    <message>
        <source>Each turn leaves n as it was: m x + a λ y − a m n is constant (section 7).</source>
        <translation>每绕一周 n 保持不变：m x + a λ y − a m n 是常数（第 7 节）。</translation>
    </message>
    <message>
        <source>Each turn takes from n, so even a large reserve runs out and migration begins.</source>
        <translation>每绕一周 n 都减少，所以再大的储备也会耗尽，迁移随之开始。</translation>
    </message>
    <message>
        <source>Enemies</source>
        <translation>天敌</translation>
    </message>
    <message>
        <source>Enrich the habitat: raise K past 4 and the equilibrium gives way to a cycle.</source>
        <translation>让栖息地更富饶：把 K 调到 4 以上，平衡点就让位于极限环。</translation>
    </message>
    <message>
        <source>Every orbit is closed. Drag a start outward and watch the period grow.</source>
        <translation>每条轨线都是闭的。把初始点向外拖，观察周期变长。</translation>
    </message>
    <message>
        <source>Every third unit of time, half of both species die. The pest’s mean ends far above the 1 that it had unsprayed. Is there a share s that helps?</source>
        <translation>每隔三个时间单位，两个物种各死去一半。害虫的均值最终远高于不喷药时的 1。有没有哪个比例 s 是有益的？</translation>
    </message>
    <message>
        <source>Extinction</source>
        <translation>灭绝</translation>
    </message>
    <message>
        <source>Extinction in finite time</source>
        <translation>有限时间内灭绝</translation>
    </message>
    <message>
        <source>F takes a start z below the ray to where the interaction ends. Of two starts on one oval σ, the later one gathers less n, and so ends earlier on the oval (lemmas 5 and 6).</source>
        <translation>F 把射线下方的初始点 z 映到相互作用结束之处。同一卵形线 σ 上的两个初始点中，靠后的那个积累的 n 较少，因而在卵形线上结束得较早（引理 5 和 6）。</translation>
    </message>
    <message>
        <source>Fear and gestation act late. Raise tau2 past 27 and the populations oscillate.</source>
        <translation>恐惧和妊娠的作用都有延迟。把 tau2 调到 27 以上，种群就会振荡。</translation>
    </message>
    <message>
        <source>Fear, refuge and two delays</source>
        <translation>恐惧、避难所与双时滞</translation>
    </message>
    <message>
        <source>Figure 10. Fear lowers the equilibrium.</source>
        <translation>图 10。恐惧使平衡点降低。</translation>
    </message>
    <message>
        <source>Figure 10. With A = 0 there are fewer predators to fear, and more prey.</source>
        <translation>图 10。A = 0 时，令食饵恐惧的捕食者更少，食饵更多。</translation>
    </message>
    <message>
        <source>Figure 11. With k = 0 both are more numerous, at (7.781, 20.118).</source>
        <translation>图 11。k = 0 时两者数量都更多，位于 (7.781, 20.118)。</translation>
    </message>
    <message>
        <source>Figure 12. The equilibrium against m for k = 0.</source>
        <translation>图 12。k = 0 时平衡点随 m 的变化。</translation>
    </message>
    <message>
        <source>Figure 12. The equilibrium against m for k = 0.2.</source>
        <translation>图 12。k = 0.2 时平衡点随 m 的变化。</translation>
    </message>
    <message>
        <source>Figure 13. With A = 0 a nearly complete refuge starves the predators, and more fear leaves fewer of them.</source>
        <translation>图 13。A = 0 时，近乎完全的避难会使捕食者饿死；恐惧越强，捕食者越少。</translation>
    </message>
    <message>
        <source>Figure 17. Past the Hopf point the prey swing ever wider. The threshold computed here is 27.03427. The paper prints 17.6726, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>图 17。越过 Hopf 分支点后，食饵的振幅越来越大。这里算得的阈值是 27.03427。论文给出 17.6726，线性化时漏掉一个因子就会得到此值；确有遗漏只是我们的推断。</translation>
    </message>
    <message>
        <source>Figure 18. The same Hopf point, and the predators’ lowest and highest numbers on the cycle.</source>
        <translation>图 18。同一个 Hopf 分支点，以及捕食者在周期解上的最小和最大数量。</translation>
    </message>
    <message>
        <source>Figure 21. Past the Hopf point the prey swing ever wider. The threshold computed here is 40.40387. The paper prints 23.8002, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>图 21。越过 Hopf 分支点后，食饵的振幅越来越大。这里算得的阈值是 40.40387。论文给出 23.8002，线性化时漏掉一个因子就会得到此值；确有遗漏只是我们的推断。</translation>
    </message>
    <message>
        <source>Figure 22. The same Hopf point, and the predators’ lowest and highest numbers on the cycle.</source>
        <translation>图 22。同一个 Hopf 分支点，以及捕食者在周期解上的最小和最大数量。</translation>
    </message>
    <message>
        <source>Figure 25. Past the Hopf point the prey swing ever wider. The threshold computed here is 20.26845. The paper prints 11.8244, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>图 25。越过 Hopf 分支点后，食饵的振幅越来越大。这里算得的阈值是 20.26845。论文给出 11.8244，线性化时漏掉一个因子就会得到此值；确有遗漏只是我们的推断。</translation>
    </message>
    <message>
        <source>Figure 26. The same Hopf point, and the predators’ lowest and highest numbers on the cycle.</source>
        <translation>图 26。同一个 Hopf 分支点，以及捕食者在周期解上的最小和最大数量。</translation>
    </message>
    <message>
        <source>Figure 29. Past the Hopf point the prey swing ever wider. The threshold computed here is 33.77320. The paper prints 18.8575, which results if one factor is left out of the linearisation; that it was is our inference.</source>
        <translation>图 29。越过 Hopf 分支点后，食饵的振幅越来越大。这里算得的阈值是 33.77320。论文给出 18.8575，线性化时漏掉一个因子就会得到此值；确有遗漏只是我们的推断。</translation>
    </message>
    <message>
        <source>Figure 3. Below d₂ = 0.075 the predators can live on the extra food alone, with no prey.</source>
        <translation>图 3。d₂ 低于 0.075 时，捕食者没有食饵也能只靠额外食物生存。</translation>
    </message>
    <message>
        <source>Figure 6. With d2 = 0.04 both persist, at (1.663, 0.677).</source>
        <translation>图 6。d2 = 0.04 时两者共存于 (1.663, 0.677)。</translation>
    </message>
    <message>
        <source>Figure 9. A stable equilibrium at (1.644, 9.569).</source>
        <translation>图 9。稳定平衡点位于 (1.644, 9.569)。</translation>
    </message>
    <message>
        <source>Figures 1 and 2. Prey die faster than they are born, so the origin is stable. It gives way at d₁ = 5.5.</source>
        <translation>图 1 和图 2。食饵的死亡快于出生，所以原点稳定。它在 d₁ = 5.5 处失稳。</translation>
    </message>
    <message>
        <source>Figures 15 and 16. With τ₂ = 5.5 the swings fade, and with 30 they last, as the paper says.</source>
        <translation>图 15 和图 16。τ₂ = 5.5 时振荡衰减，取 30 时振荡持续，与论文所述一致。</translation>
    </message>
    <message>
        <source>Figures 19 and 20. With τ₁ = 15.5 the swings fade, and with 45 they last, as the paper says.</source>
        <translation>图 19 和图 20。τ₁ = 15.5 时振荡衰减，取 45 时振荡持续，与论文所述一致。</translation>
    </message>
    <message>
        <source>Figures 23 and 24. With τ₂ = 2.5 the swings fade, and with 25.5 they last, as the paper says.</source>
        <translation>图 23 和图 24。τ₂ = 2.5 时振荡衰减，取 25.5 时振荡持续，与论文所述一致。</translation>
    </message>
    <message>
        <source>Figures 27 and 28. With τ₁ = 5.5 the swings fade, and with 35.5 they last, as the paper says.</source>
        <translation>图 27 和图 28。τ₁ = 5.5 时振荡衰减，取 35.5 时振荡持续，与论文所述一致。</translation>
    </message>
    <message>
        <source>Figures 4–5. With d1 = 1.5 the state (2, 0) is stable. Predators invade below d2 = 0.0456522.</source>
        <translation>图 4–5。d1 = 1.5 时状态 (2, 0) 稳定。d2 低于 0.0456522 时捕食者能够入侵。</translation>
    </message>
    <message>
        <source>Figures 7–8. With k = 0.7 the predators live on extra food at (0, 6.742). The prey return below k = 0.6702505.</source>
        <translation>图 7–8。k = 0.7 时捕食者靠额外食物维持在 (0, 6.742)。k 低于 0.6702505 时食饵重新出现。</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>入门</translation>
    </message>
    <message>
        <source>Fish for both, and the prey gain. Raise the harvest and watch the means.</source>
        <translation>两种鱼一起捕，获益的是食饵。调高捕捞率，观察均值。</translation>
    </message>
    <message>
        <source>Followed backward, the orbit that touches l at M parts the upper regions in two. From G1 orbits dip into D3 before they reach B; from G2 they never do.</source>
        <translation>在 M 处与 l 相切的轨线，反向延伸后把上方区域一分为二。从 G1 出发的轨线在趋于 B 之前会进入 D3；从 G2 出发的则不会。</translation>
    </message>
    <message>
        <source>Food fish</source>
        <translation>食用鱼</translation>
    </message>
    <message>
        <source>For b m/(k c) between mu1 and (a + mu1)/2, orbits end at B in D2, where some prey keep migrating.</source>
        <translation>b m/(k c) 介于 mu1 与 (a + mu1)/2 之间时，轨线趋于 D2 中的 B，在那里部分食饵持续迁出。</translation>
    </message>
    <message>
        <source>For b m/(k c) up to mu1, orbits end at F in D3, where all prey stay.</source>
        <translation>b m/(k c) 不超过 mu1 时，轨线趋于 D3 中的 F，在那里食饵全部留下。</translation>
    </message>
    <message>
        <source>For c = 0.5 there are two periodic orbits. Predators arrive at x = 2.5226 on the stable one, and at 3.3289 on the unstable one. The paper does not report them.</source>
        <translation>c = 0.5 时有两条周期轨。在稳定的那条上捕食者于 x = 2.5226 时迁入，在不稳定的那条上则是 3.3289。论文没有提到它们。</translation>
    </message>
    <message>
        <source>Frightened prey breed less, some of them hide, and the predators have other food too. Here fear and gestation act at once, and the populations settle. Now make gestation slow: raise τ₂ past 27.</source>
        <translation>受惊的食饵繁殖减少，一部分躲藏起来，捕食者也另有食物。这里恐惧和妊娠都即时起作用，种群趋于稳定。现在让妊娠变慢：把 τ₂ 调到 27 以上。</translation>
    </message>
    <message>
        <source>From (0.04, 0.01) the prey reach 0 at t = 15.82 and stay there.</source>
        <translation>从 (0.04, 0.01) 出发，食饵在 t = 15.82 时降到 0，并一直为 0。</translation>
    </message>
    <message>
        <source>From (0.6, 0.8) and from (0.66, 0.7) the populations settle on the same focus.</source>
        <translation>从 (0.6, 0.8) 和 (0.66, 0.7) 出发，种群都趋于同一个焦点。</translation>
    </message>
    <message>
        <source>From (0.66, 0.7) both populations overshoot once or twice, by less than 0.02, and settle.</source>
        <translation>从 (0.66, 0.7) 出发，两个种群都过冲一两次，幅度小于 0.02，然后稳定下来。</translation>
    </message>
    <message>
        <source>From (6.3, 4) the predators return for λ = 3, and all leave for λ = 3.5. As computed, K1 grows with λ; the paper’s lemma 4 states the inclusion the other way.</source>
        <translation>从 (6.3, 4) 出发，λ = 3 时捕食者返回，λ = 3.5 时全部离开。按计算，K1 随 λ 增大；论文引理 4 所述的包含关系与此相反。</translation>
    </message>
    <message>
        <source>From (8, 2) the predators never all leave. P2 and P21 alternate ever faster as the orbit grows.</source>
        <translation>从 (8, 2) 出发，捕食者永远不会全部离开。随着轨线向外扩展，P2 与 P21 交替得越来越快。</translation>
    </message>
    <message>
        <source>Functional responses</source>
        <translation>功能反应</translation>
    </message>
    <message>
        <source>Gause saw repeated cycles only when he added a few of each species every third day; the small jumps are those arrivals. Where does the model miss the points? What happens with i = 0?</source>
        <translation>Gause 只有每三天加入少量两种个体，才观察到反复的周期；那些小跳跃就是这些迁入。模型在哪里偏离了数据点？i = 0 时会怎样？</translation>
    </message>
    <message>
        <source>Gause’s competition</source>
        <translation>Gause 的竞争实验</translation>
    </message>
    <message>
        <source>Gause’s predation</source>
        <translation>Gause 的捕食实验</translation>
    </message>
    <message>
        <source>Generations and chance</source>
        <translation>离散世代与随机性</translation>
    </message>
    <message>
        <source>Grazers</source>
        <translation>植食者</translation>
    </message>
    <message>
        <source>H is constant along every orbit, so orbits follow its contours. No orbit attracts its neighbours: these are not limit cycles.</source>
        <translation>H 沿每条轨线保持不变，所以轨线就是它的等值线。没有哪条轨线吸引邻近的轨线：它们不是极限环。</translation>
    </message>
    <message>
        <source>Hare</source>
        <translation>雪兔</translation>
    </message>
    <message>
        <source>Hare and lynx</source>
        <translation>雪兔与猞猁</translation>
    </message>
    <message>
        <source>Herds and an Allee effect</source>
        <translation>群聚行为与 Allee 效应</translation>
    </message>
    <message>
        <source>Here a few predators arrive on day 3, and nothing after. The equations go on cycling, however few prey are left. In a real tube, what happens at a fraction of one animal?</source>
        <translation>这里只在第 3 天加入少量捕食者，此后不再加入。无论食饵剩下多少，方程都继续振荡。在真实的试管里，不足一个个体时会怎样？</translation>
    </message>
    <message>
        <source>High mortality, d = 2.3</source>
        <translation>高死亡率，d = 2.3</translation>
    </message>
    <message>
        <source>Holling–Tanner</source>
        <translation>Holling–Tanner 模型</translation>
    </message>
    <message>
        <source>Hopf point and fold</source>
        <translation>Hopf 分支与鞍结分支</translation>
    </message>
    <message>
        <source>Hopf point in τ₁</source>
        <translation>关于 τ₁ 的 Hopf 分支点</translation>
    </message>
    <message>
        <source>Hopf point in τ₁ with τ₂ = 2.5</source>
        <translation>τ₂ = 2.5 时关于 τ₁ 的 Hopf 分支点</translation>
    </message>
    <message>
        <source>Hopf point in τ₂</source>
        <translation>关于 τ₂ 的 Hopf 分支点</translation>
    </message>
    <message>
        <source>Hopf point in τ₂ with τ₁ = 5.5</source>
        <translation>τ₁ = 5.5 时关于 τ₂ 的 Hopf 分支点</translation>
    </message>
    <message>
        <source>Hosts</source>
        <translation>寄主</translation>
    </message>
    <message>
        <source>Hosts and parasitoids, once a year. Every swing is wider than the last.</source>
        <translation>寄主与寄生蜂，一年一代。每次波动都比上一次更大。</translation>
    </message>
    <message>
        <source>Hosts that compete tame the parasitoids’ swings, up to a point.</source>
        <translation>寄主之间的竞争能在一定程度上抑制寄生蜂的波动。</translation>
    </message>
    <message>
        <source>How the regimes repeat in the long run, for predators that first arrive at x = 3. Click in the map to see the orbit behind a word.</source>
        <translation>捕食者首次在 x = 3 时迁入，各模式最终如何重复。在图中单击，可查看某个符号序列背后的轨线。</translation>
    </message>
    <message>
        <source>Hungrier predators use up n sooner, so from the same start the interaction ends earlier on the oval (lemma 6). Move λ.</source>
        <translation>食量更大的捕食者更快耗尽 n，所以从同一初始点出发，相互作用在卵形线上结束得更早（引理 6）。试着调节 λ。</translation>
    </message>
    <message>
        <source>Hybrid migration</source>
        <translation>迁移的混杂模型</translation>
    </message>
    <message>
        <source>If a large count is as uncertain in per cent as a small one, logarithms should be compared. Which years does the curve now follow better, and which worse?</source>
        <translation>如果大数值与小数值的相对误差相同，就应比较对数。现在曲线在哪些年份更贴近数据，哪些年份更差？</translation>
    </message>
    <message>
        <source>If all prey always leave, both populations fall to 0.</source>
        <translation>如果食饵总是全部离开，两个种群都降到 0。</translation>
    </message>
    <message>
        <source>If all prey always stay, this is the classical model with logistic prey, with the equilibria F and H.</source>
        <translation>如果食饵总是全部留下，这就是食饵按 Logistic 增长的经典模型，平衡点为 F 和 H。</translation>
    </message>
    <message>
        <source>In a richer habitat the dots fill a closed curve and never quite repeat. Roughly how many generations does one turn take?</source>
        <translation>在更富饶的栖息地中，这些点布满一条闭曲线，却从不完全重复。绕一圈大约需要多少代？</translation>
    </message>
    <message>
        <source>In the system of D2, orbits cross every side of these rectangles inward: two corners lie on the prey’s nullcline. The rectangles shrink to B, so every orbit ends there.</source>
        <translation>在 D2 的系统中，轨线都向内穿过这些矩形的每条边：两个顶点位于食饵的零倾线上。矩形收缩到 B，所以每条轨线都趋于 B。</translation>
    </message>
    <message>
        <source>Its natural enemies hold the pest at 1. At t = 10 a spraying kills 80% of both. How long does the relief last, and what follows?</source>
        <translation>天敌把害虫控制在 1。t = 10 时一次喷药杀死两者各 80%。效果能维持多久？之后会怎样？</translation>
    </message>
    <message>
        <source>K1 and K2</source>
        <translation>K1 与 K2</translation>
    </message>
    <message>
        <source>K1 for two values of λ</source>
        <translation>两个 λ 值下的 K1</translation>
    </message>
    <message>
        <source>Less crowding means a richer habitat. Lower c slowly. At what value does the equilibrium give way to a cycle? Why might a richer habitat end in extinction?</source>
        <translation>密度制约越弱，栖息地越富饶。慢慢调低 c。取何值时平衡点让位于极限环？为什么更富饶的栖息地反而可能导致灭绝？</translation>
    </message>
    <message>
        <source>Lesson: from cycles to a refuge</source>
        <translation>课程：从周期振荡到避难所</translation>
    </message>
    <message>
        <source>Logistic prey</source>
        <translation>Logistic 食饵</translation>
    </message>
    <message>
        <source>Lotka–Volterra</source>
        <translation>Lotka–Volterra 模型</translation>
    </message>
    <message>
        <source>Lotka–Volterra with individuals</source>
        <translation>基于个体的 Lotka–Volterra 模型</translation>
    </message>
    <message>
        <source>Lower K. The focus becomes a node, and at K = d/c it meets the prey-only equilibrium and the predators die out.</source>
        <translation>调低 K。焦点变为结点，并在 K = d/c 时与只有食饵的平衡点相遇，捕食者随之灭绝。</translation>
    </message>
    <message>
        <source>Lynx</source>
        <translation>猞猁</translation>
    </message>
    <message>
        <source>M(λ) is where the ray enters that oval, and H(λ) where the interaction from there ends. H moves back along the oval without a jump (lemma 7), and lies in K1 while λ is near m/(a k) (lemma 8).</source>
        <translation>M(λ) 是射线进入该卵形线之处，H(λ) 是从那里开始的相互作用的终点。H 沿卵形线连续地后退（引理 7），且当 λ 接近 m/(a k) 时位于 K1 内（引理 8）。</translation>
    </message>
    <message>
        <source>Move the four entries and watch node, focus, centre and saddle trade places.</source>
        <translation>调节矩阵的四个元素，观察结点、焦点、中心和鞍点如何相互转化。</translation>
    </message>
    <message>
        <source>Mutual extinction</source>
        <translation>共同灭绝</translation>
    </message>
    <message>
        <source>Mutualism</source>
        <translation>互惠共生</translation>
    </message>
    <message>
        <source>Nash-optimal migration</source>
        <translation>Nash 最优迁移</translation>
    </message>
    <message>
        <source>Neither side has an equilibrium of its own in reach, so orbits slide along the threshold to a pseudo-equilibrium. Raise T past 0.75 to make one real.</source>
        <translation>两侧都没有可到达的自身平衡点，所以轨线沿阈值滑向伪平衡点。把 T 调到 0.75 以上，可使其中一个成为真平衡点。</translation>
    </message>
    <message>
        <source>Nets take the same share h of sharks and of their prey. Before you reveal it: which mean rises, and which falls?</source>
        <translation>渔网以同样的比例 h 捕走鲨鱼和它们的食饵。揭晓之前先想想：哪个均值上升，哪个下降？</translation>
    </message>
    <message>
        <source>Nicholson–Bailey</source>
        <translation>Nicholson–Bailey 模型</translation>
    </message>
    <message>
        <source>Nicholson–Bailey with crowding</source>
        <translation>带密度制约的 Nicholson–Bailey 模型</translation>
    </message>
    <message>
        <source>No limit cycles</source>
        <translation>没有极限环</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>零倾线</translation>
    </message>
    <message>
        <source>Obligate partners</source>
        <translation>专性共生</translation>
    </message>
    <message>
        <source>One population, one generation after another. Raise r: steady, then cycles, then chaos.</source>
        <translation>一个种群，一代接一代。调高 r：先是稳态，再是周期，然后是混沌。</translation>
    </message>
    <message>
        <source>One species can oscillate alone. Raise the delay past π/2.</source>
        <translation>单个物种也能振荡。试把时滞调到 π/2 以上。</translation>
    </message>
    <message>
        <source>Only the rim of a herd is hunted. Shrink the refuge: first a cycle, then extinction.</source>
        <translation>只有群体边缘的个体被捕食。缩小避难所：先出现极限环，然后灭绝。</translation>
    </message>
    <message>
        <source>Orbits from inside and outside approach one cycle. Lower K below 4 and it shrinks into the equilibrium.</source>
        <translation>内外两侧的轨线都趋于同一个极限环。把 K 调到 4 以下，它就收缩到平衡点。</translation>
    </message>
    <message>
        <source>Over one turn of the two populations, n changes by (a T/b)(m/(a k) − λ). It grows for λ below m/(a k), shrinks above it, and comes back exactly at it.</source>
        <translation>两个种群每绕行一周，n 改变 (a T/b)(m/(a k) − λ)。λ 小于 m/(a k) 时 n 增大，大于时减小，相等时恰好复原。</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>过冲</translation>
    </message>
    <message>
        <source>P. aurelia</source>
        <translation>双小核草履虫</translation>
    </message>
    <message>
        <source>P. caudatum</source>
        <translation>大草履虫</translation>
    </message>
    <message>
        <source>Paramecium</source>
        <translation>草履虫</translation>
    </message>
    <message>
        <source>Parasitoids</source>
        <translation>寄生蜂</translation>
    </message>
    <message>
        <source>Parasitoids persist from K = 20, and the steady state gives way at a torus point. Compare the paradox of enrichment.</source>
        <translation>从 K = 20 起寄生蜂能够存续，而稳态在环面分支点处失稳。请与富集悖论比较。</translation>
    </message>
    <message>
        <source>Partial migration</source>
        <translation>部分迁移</translation>
    </message>
    <message>
        <source>Partners that cannot live alone need a head start. Find the threshold.</source>
        <translation>不能独自生存的伙伴需要足够高的起点。找出这个阈值。</translation>
    </message>
    <message>
        <source>Past r = 2 the curve is so steep at the fixed point that each overshoot is larger than the last. What happens instead of settling? Raise r slowly to 2.6.</source>
        <translation>r 超过 2 后，曲线在不动点处太陡，每次过冲都比上一次更大。种群不再趋于稳态，那会怎样？慢慢把 r 调到 2.6。</translation>
    </message>
    <message>
        <source>Periodic orbits against c</source>
        <translation>周期轨随 c 的变化</translation>
    </message>
    <message>
        <source>Pests</source>
        <translation>害虫</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>植物</translation>
    </message>
    <message>
        <source>Pollinators</source>
        <translation>传粉者</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>种群数量</translation>
    </message>
    <message>
        <source>Predators</source>
        <translation>捕食者</translation>
    </message>
    <message>
        <source>Predators are culled only above a threshold, and orbits slide along it.</source>
        <translation>捕食者只在超过阈值时才被捕杀，轨线沿阈值滑动。</translation>
    </message>
    <message>
        <source>Predators invade at K = 1.5. At K = 4 a cycle is born, and its troughs fall ever closer to extinction.</source>
        <translation>捕食者在 K = 1.5 时入侵。K = 4 时产生极限环，其低谷越来越接近灭绝。</translation>
    </message>
    <message>
        <source>Predators peak a quarter turn after their prey. Raise a: it is the predators, not the prey, whose average grows.</source>
        <translation>捕食者的高峰比食饵晚四分之一周。调高 a：均值增大的是捕食者，而不是食饵。</translation>
    </message>
    <message>
        <source>Predators remember how well a patch has fed them. When that memory n runs out they migrate, the prey recover alone, and the predators return. Follow the colours round the loop, and watch n below.</source>
        <translation>捕食者记得斑块提供的食物有多充足。当这份记忆 n 耗尽时它们迁出，食饵独自恢复，随后捕食者返回。沿着回路看颜色的变化，并留意下方的 n。</translation>
    </message>
    <message>
        <source>Predators remember lean times, leave and return. Click above and below the ray.</source>
        <translation>捕食者记得食物匮乏的时期，会离开又返回。在射线上方和下方单击试试。</translation>
    </message>
    <message>
        <source>Predators share their prey. Both species can vanish together: find the starts.</source>
        <translation>捕食者分享食饵。两个物种可能一同消失：找出这样的初始点。</translation>
    </message>
    <message>
        <source>Press Play, and drag the moving point to cull. In the desktop program, X culls an exact share. Can you keep the pest below 1 for a long time?</source>
        <translation>按“播放”，再拖动运动中的点进行捕杀。在桌面程序中，按 X 可按确切比例捕杀。你能让害虫长期低于 1 吗？</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>食饵</translation>
    </message>
    <message>
        <source>Prey can stay in a patch with its predators, or leave it. With many predators all prey leave (D1); with few of both, all stay (D3); between them some stay (D2). Move m, the predators’ death rate, and watch where the orbits end.</source>
        <translation>食饵可以留在有捕食者的斑块中，也可以离开。捕食者很多时食饵全部离开（D1）；两者都很少时全部留下（D3）；介于其间时部分留下（D2）。调节捕食者死亡率 m，观察轨线的归宿。</translation>
    </message>
    <message>
        <source>Prey choose how many stay. Raise m and the attractor moves from F to B to E.</source>
        <translation>食饵选择留下多少。调高 m，吸引子从 F 移到 B，再到 E。</translation>
    </message>
    <message>
        <source>Prey grow without limit, and predators never have enough. Which population peaks first, and why? Does a start further from the centre give a longer or a shorter period?</source>
        <translation>食饵无限增长，捕食者永不饱足。哪个种群先到达高峰？为什么？初始点离中心越远，周期是越长还是越短？</translation>
    </message>
    <message>
        <source>Prey in a herd are hunted only along its rim, and a share m of them hides. With this small refuge the populations cycle for ever. Enlarge it and they settle; shrink it and the prey die out.</source>
        <translation>成群的食饵只在群体边缘被捕食，其中比例为 m 的个体躲藏起来。避难所这么小时，种群永远周期振荡。扩大它，种群趋于稳定；缩小它，食饵就会灭绝。</translation>
    </message>
    <message>
        <source>Quick seasons only ripple the cycle. The arrows are those of the time at the cursor, so an orbit may cross itself.</source>
        <translation>快速的季节变化只在周期振荡上激起涟漪。箭头对应光标所在的时刻，所以轨线可以自交。</translation>
    </message>
    <message>
        <source>Raise a until the trace passes 0, then raise c until the determinant does. Follow the dot from one named area into the next.</source>
        <translation>调高 a，直到迹越过 0；再调高 c，直到行列式越过 0。看圆点从一个标有名称的区域进入下一个。</translation>
    </message>
    <message>
        <source>Rare prey are overlooked, which steadies the system. Slide n from 2 down to 1.</source>
        <translation>稀少的食饵容易被忽视，这使系统稳定。把 n 从 2 调到 1。</translation>
    </message>
    <message>
        <source>Ratio-dependent predation</source>
        <translation>比率依赖的捕食</translation>
    </message>
    <message>
        <source>Read the period from the points, and how long the lynx peak after the hares. Then compare the model’s values, and its means with c/d and a/b.</source>
        <translation>从数据点读出周期，以及猞猁的高峰比雪兔晚多久。再与模型的值比较，并把模型的均值与 c/d 和 a/b 比较。</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>共振</translation>
    </message>
    <message>
        <source>Ricker’s generations</source>
        <translation>Ricker 模型</translation>
    </message>
    <message>
        <source>Rosenzweig–MacArthur</source>
        <translation>Rosenzweig–MacArthur 模型</translation>
    </message>
    <message>
        <source>Seasonal forcing</source>
        <translation>季节驱动</translation>
    </message>
    <message>
        <source>Set I: both die out</source>
        <translation>参数组 I：两者都灭绝</translation>
    </message>
    <message>
        <source>Set I: coexistence</source>
        <translation>参数组 I：共存</translation>
    </message>
    <message>
        <source>Set I: extra food alone</source>
        <translation>参数组 I：只靠额外食物</translation>
    </message>
    <message>
        <source>Set I: prey only</source>
        <translation>参数组 I：只有食饵</translation>
    </message>
    <message>
        <source>Set II without fear</source>
        <translation>参数组 II，无恐惧</translation>
    </message>
    <message>
        <source>Set II: coexistence</source>
        <translation>参数组 II：共存</translation>
    </message>
    <message>
        <source>Set II: fear drives the prey out</source>
        <translation>参数组 II：恐惧使食饵消失</translation>
    </message>
    <message>
        <source>Set III without delays</source>
        <translation>参数组 III，无时滞</translation>
    </message>
    <message>
        <source>Sharks</source>
        <translation>鲨鱼</translation>
    </message>
    <message>
        <source>Six steps with questions, from Lotka–Volterra to enrichment and a refuge.</source>
        <translation>六个带问题的步骤，从 Lotka–Volterra 模型到富集与避难所。</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>滑动模态</translation>
    </message>
    <message>
        <source>Slow predators cycle</source>
        <translation>捕食者慢则振荡</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>物种</translation>
    </message>
    <message>
        <source>Spray the pest, and its enemy dies too. Watch the pest come back stronger.</source>
        <translation>喷药杀虫，天敌也一同死去。看害虫如何更猖獗地卷土重来。</translation>
    </message>
    <message>
        <source>Square-root response with a refuge</source>
        <translation>带避难所的平方根功能反应</translation>
    </message>
    <message>
        <source>Stability against s</source>
        <translation>稳定性随 s 的变化</translation>
    </message>
    <message>
        <source>Starts with too many predators for each prey end at the origin.</source>
        <translation>捕食者相对于食饵过多的初始点最终趋于原点。</translation>
    </message>
    <message>
        <source>Taken over the whole quadrant, it has the equilibria B and E. B lies in D3, so for the full model it is virtual.</source>
        <translation>在整个第一象限上考察，它有平衡点 B 和 E。B 位于 D3 内，所以对完整模型而言是虚平衡点。</translation>
    </message>
    <message>
        <source>The Hopf curve parts the delays that the equilibrium can bear from those that it cannot. Click to set both.</source>
        <translation>Hopf 分支曲线把平衡点能承受的时滞与不能承受的分开。单击可同时设定两个时滞。</translation>
    </message>
    <message>
        <source>The Hopf diagram</source>
        <translation>Hopf 分支图</translation>
    </message>
    <message>
        <source>The Hopf point</source>
        <translation>Hopf 分支点</translation>
    </message>
    <message>
        <source>The attractor crosses l at m = 0.1090909, where F hands over to B. At m = 0.2522727, B hands over to E.</source>
        <translation>吸引子在 m = 0.1090909 处穿过 l，由 F 变为 B。在 m = 0.2522727 处，由 B 变为 E。</translation>
    </message>
    <message>
        <source>The backward orbit through M</source>
        <translation>过 M 的负半轨</translation>
    </message>
    <message>
        <source>The c that closes an orbit</source>
        <translation>使轨线闭合的 c</translation>
    </message>
    <message>
        <source>The cases as a diagram</source>
        <translation>各种情形的分支图</translation>
    </message>
    <message>
        <source>The curve η(M) and the sets G1 and G2</source>
        <translation>曲线 η(M) 与集合 G1、G2</translation>
    </message>
    <message>
        <source>The cycle is born at m = 0.3504809, supercritically, and ends near 0.32234. The paper prints −0.38714 for the Lyapunov coefficient; its own formula gives us −0.140625, of the same sign.</source>
        <translation>极限环在 m = 0.3504809 处经超临界分支产生，在 0.32234 附近消失。论文给出的 Lyapunov 系数为 −0.38714；我们按其公式算得 −0.140625，符号相同。</translation>
    </message>
    <message>
        <source>The diagram shows the long run for every c; drag its marker. Which species gains from enrichment while the equilibrium is stable?</source>
        <translation>分支图给出每个 c 的长期行为；拖动图上的标记。平衡点稳定时，哪个物种从富集中获益？</translation>
    </message>
    <message>
        <source>The divergence of (x′, y′)/(x y) is 0 in D1 and below 0 in D2 and D3. No closed orbit fits in D1, where x only falls, so by Dulac’s criterion there is none. This answers the paper’s remark 2.</source>
        <translation>(x′, y′)/(x y) 的散度在 D1 中为 0，在 D2 和 D3 中小于 0。D1 中 x 只减不增，容不下闭轨，所以由 Dulac 判据知闭轨不存在。这回答了论文的注 2。</translation>
    </message>
    <message>
        <source>The dots show where the population goes in the long run. Drag the marker. Can you find order again beyond the onset of chaos?</source>
        <translation>这些点表示种群的长期去向。拖动标记。在混沌出现之后，你还能再找到有序吗？</translation>
    </message>
    <message>
        <source>The equations say that the swings die away. Weather keeps them going.</source>
        <translation>方程说振荡会衰减。天气却让它持续下去。</translation>
    </message>
    <message>
        <source>The equilibrium stays where it is while the cycle around it shrinks to nothing.</source>
        <translation>平衡点保持不动，而围绕它的极限环收缩直至消失。</translation>
    </message>
    <message>
        <source>The exactly closed orbit</source>
        <translation>严格闭合的轨线</translation>
    </message>
    <message>
        <source>The field changes with the seasons. Press Play and watch the nullcline move.</source>
        <translation>向量场随季节变化。按“播放”，观察零倾线的移动。</translation>
    </message>
    <message>
        <source>The field has no derivative at the origin, and a whole sector of orbits runs into it. Lower a below 1 to close that sector.</source>
        <translation>向量场在原点不可微，一整个扇形区域的轨线都趋于原点。把 a 调到 1 以下可使这个扇形消失。</translation>
    </message>
    <message>
        <source>The first integral</source>
        <translation>首次积分</translation>
    </message>
    <message>
        <source>The fold</source>
        <translation>鞍结分支</translation>
    </message>
    <message>
        <source>The founder wins</source>
        <translation>先到者胜</translation>
    </message>
    <message>
        <source>The four outcomes</source>
        <translation>四种结局</translation>
    </message>
    <message>
        <source>The general linear system</source>
        <translation>一般线性系统</translation>
    </message>
    <message>
        <source>The green curve gives next year’s numbers from this year’s. Go up to the curve, across to the diagonal, and again. Why does the population overshoot before it settles?</source>
        <translation>绿色曲线由今年的数量给出明年的数量。向上到曲线，横向到对角线，如此反复。为什么种群在稳定之前会过冲？</translation>
    </message>
    <message>
        <source>The grey orbit has no refuge. Hide a share m of the prey. How large must it be to stop the cycle, and how large to starve the predators?</source>
        <translation>灰色轨线没有避难所。让比例为 m 的食饵躲起来。m 多大才能消除极限环？多大会使捕食者饿死？</translation>
    </message>
    <message>
        <source>The invasion threshold</source>
        <translation>入侵阈值</translation>
    </message>
    <message>
        <source>The manifolds run along the eigenvectors. Drag a start across the stable one and watch its fate flip.</source>
        <translation>流形沿特征向量方向伸展。把初始点拖过稳定流形，看它的归宿如何反转。</translation>
    </message>
    <message>
        <source>The map F against the start</source>
        <translation>映射 F 随初始点的变化</translation>
    </message>
    <message>
        <source>The map F against λ</source>
        <translation>映射 F 随 λ 的变化</translation>
    </message>
    <message>
        <source>The orbit closes for c = 0.5224780, which the paper rounds to 0.52, with the period 4.1208. Its multiplier is 1.78, so it is unstable: nudge the start, and the orbit drifts off.</source>
        <translation>轨线在 c = 0.5224780（论文取为 0.52）时闭合，周期为 4.1208。其乘子为 1.78，因此不稳定：稍微挪动初始点，轨线就会偏离。</translation>
    </message>
    <message>
        <source>The orbit in 3D</source>
        <translation>三维轨线</translation>
    </message>
    <message>
        <source>The orbit never repeats. Lower b1 toward 2 and it simplifies to a cycle and then to a point.</source>
        <translation>轨线永不重复。把 b1 向 2 调低，它先简化为极限环，再变成一个点。</translation>
    </message>
    <message>
        <source>The oval and the leaving line</source>
        <translation>卵形线与离开线</translation>
    </message>
    <message>
        <source>The paper has the node attract every start with 0 &lt; m &lt; 1. As computed here, (0.22, 0.09) goes to the node, and (0.04, 0.01) to the origin.</source>
        <translation>论文认为该结点吸引所有满足 0 &lt; m &lt; 1 的初始点。按这里的计算，(0.22, 0.09) 趋于结点，而 (0.04, 0.01) 趋于原点。</translation>
    </message>
    <message>
        <source>The paper leaves open whether a closed orbit like the black one could cross l at Q* and R* and surround F. The true orbit from Q* misses its start and spirals in. The next scene shows that every orbit does.</source>
        <translation>论文留下一个问题：是否可能有像黑线那样的闭轨，在 Q* 和 R* 处穿过 l 并围绕 F。从 Q* 出发的真实轨线没有回到起点，而是向内盘旋。下一个场景说明每条轨线都是如此。</translation>
    </message>
    <message>
        <source>The paper’s orbit</source>
        <translation>论文中的轨线</translation>
    </message>
    <message>
        <source>The paradox of enrichment</source>
        <translation>富集悖论</translation>
    </message>
    <message>
        <source>The partnership does not fade: it vanishes at once when d passes the fold.</source>
        <translation>共生关系不是逐渐衰退的：d 一越过鞍结分支点，它就骤然消失。</translation>
    </message>
    <message>
        <source>The points are pelts, in thousands, that trappers sold from 1900 to 1920. Move the sliders until the curves pass near them. Which two set the length of the cycle? The sum of squares is your score. The desktop program has it in the Data tab, with the Fit button.</source>
        <translation>这些点是 1900 至 1920 年猎人售出的毛皮数（千张）。移动滑块，使曲线从它们附近经过。哪两个参数决定周期的长短？平方和就是你的成绩。在桌面程序中，它和“拟合”按钮都在“数据”页。</translation>
    </message>
    <message>
        <source>The points are the volumes of two species that Gause grew together. These curves treat them as equals. Which slider lets aurelia push caudatum down? Try. In the desktop program, then press Fit in the Data tab.</source>
        <translation>这些点是 Gause 混合培养的两个物种的体积。曲线把两者视为势均力敌。哪个滑块能让双小核草履虫压倒大草履虫？先试一试。在桌面程序中，可再按“数据”页中的“拟合”。</translation>
    </message>
    <message>
        <source>The predators, in τ₁</source>
        <translation>捕食者随 τ₁ 的变化</translation>
    </message>
    <message>
        <source>The predators, in τ₂</source>
        <translation>捕食者随 τ₂ 的变化</translation>
    </message>
    <message>
        <source>The predators, in τ₂ with τ₁ = 5.5</source>
        <translation>τ₁ = 5.5 时捕食者随 τ₂ 的变化</translation>
    </message>
    <message>
        <source>The predators’ capacity follows their prey. Speed them up and the cycle dies.</source>
        <translation>捕食者的容纳量随食饵而变。让捕食者变快，极限环就会消失。</translation>
    </message>
    <message>
        <source>The prey at one arrival of the predators against the prey at the next, for c = 0.5. It meets the diagonal twice, and the staircase leads from the unstable orbit to the stable one.</source>
        <translation>c = 0.5 时，捕食者相邻两次迁入时食饵数量之间的关系。图像与对角线相交两次，阶梯从不稳定的周期轨通向稳定的周期轨。</translation>
    </message>
    <message>
        <source>The prey nullcline climbs steeply near x = 0, so prey never get very rare. Lower n toward 1 and a cycle appears.</source>
        <translation>食饵的零倾线在 x = 0 附近陡然上升，所以食饵不会变得极少。把 n 向 1 调低，就会出现极限环。</translation>
    </message>
    <message>
        <source>The prey’s payoff x′/x against the share p that stays. Drag the start: its best p is 0 in D1, 1 in D3, and the top of the parabola in D2.</source>
        <translation>食饵的收益 x′/x 随留下比例 p 的变化。拖动初始点：最优的 p 在 D1 中为 0，在 D3 中为 1，在 D2 中为抛物线的顶点。</translation>
    </message>
    <message>
        <source>The response curve</source>
        <translation>功能反应曲线</translation>
    </message>
    <message>
        <source>The rest point passes from the culled region along the threshold into the spared one.</source>
        <translation>平衡点从捕杀区域出发，沿阈值移入不捕杀的区域。</translation>
    </message>
    <message>
        <source>The return map</source>
        <translation>回归映射</translation>
    </message>
    <message>
        <source>The shades hold 40%, 70% and 90% of all the runs’ time. Raise K, so that the focus pulls more weakly: what happens to the cloud?</source>
        <translation>各层阴影分别包含全部模拟时间的 40%、70% 和 90%。调高 K，使焦点的吸引变弱：这团云会怎样？</translation>
    </message>
    <message>
        <source>The smooth orbit repeats for ever. The rough ones follow the same rates, one animal at a time. Press Again a few times: do they drift inward or outward?</source>
        <translation>光滑的轨线永远重复。粗糙的轨线遵循同样的速率，但每次只变动一个个体。多按几次“再来”：它们向内漂移还是向外漂移？</translation>
    </message>
    <message>
        <source>The stability chart</source>
        <translation>稳定性图</translation>
    </message>
    <message>
        <source>The stable and the unstable orbit meet and vanish as c falls.</source>
        <translation>随着 c 减小，稳定与不稳定的周期轨相遇并消失。</translation>
    </message>
    <message>
        <source>The stable manifold of the saddle parts coexistence from extinction.</source>
        <translation>鞍点的稳定流形把共存与灭绝分开。</translation>
    </message>
    <message>
        <source>The stable orbit</source>
        <translation>稳定的周期轨</translation>
    </message>
    <message>
        <source>The switches M0 to M4</source>
        <translation>切换点 M0 至 M4</translation>
    </message>
    <message>
        <source>The system of D1 alone</source>
        <translation>单看 D1 的系统</translation>
    </message>
    <message>
        <source>The system of D2 alone</source>
        <translation>单看 D2 的系统</translation>
    </message>
    <message>
        <source>The system of D3 alone</source>
        <translation>单看 D3 的系统</translation>
    </message>
    <message>
        <source>The teacup</source>
        <translation>茶杯吸引子</translation>
    </message>
    <message>
        <source>The true orbit is closed. Euler’s straight steps always land outside it; better methods stay near for longer. Move the step’s slider: how small must it be for each?</source>
        <translation>真实的轨线是闭的。Euler 法的直线步总是落在它外面；更好的方法能更久地保持在附近。调节步长滑块：每种方法各需要多小的步长？</translation>
    </message>
    <message>
        <source>The word of each start</source>
        <translation>各初始点的符号序列</translation>
    </message>
    <message>
        <source>These two populations start one thousandth apart. For how many generations could one forecast the other?</source>
        <translation>这两个种群的初值只差千分之一。用一个预测另一个，能准确多少代？</translation>
    </message>
    <message>
        <source>These values give the least sum of squares, with the start fitted too. The band shows how well the data fix the curve. Do the residuals look like mere chance?</source>
        <translation>这些值使平方和最小，初值也参与了拟合。阴影带表示数据对曲线的确定程度。残差看起来纯属随机吗？</translation>
    </message>
    <message>
        <source>Three futures, parted by a branch curve and a Hopf curve. Click to set both parameters.</source>
        <translation>三种前景，由分支点曲线和 Hopf 分支曲线分开。单击可同时设定两个参数。</translation>
    </message>
    <message>
        <source>Three regions</source>
        <translation>三个区域</translation>
    </message>
    <message>
        <source>Threshold harvesting</source>
        <translation>阈值收获</translation>
    </message>
    <message>
        <source>Too safe a refuge</source>
        <translation>过于安全的避难所</translation>
    </message>
    <message>
        <source>Trace and determinant</source>
        <translation>迹与行列式</translation>
    </message>
    <message>
        <source>Twenty years of pelts beside the simplest model. Fit it by hand, then by machine.</source>
        <translation>二十年的毛皮记录对照最简单的模型。先手动拟合，再自动拟合。</translation>
    </message>
    <message>
        <source>Two approaches in time</source>
        <translation>两种趋近过程</translation>
    </message>
    <message>
        <source>Two outcomes below the Hopf point</source>
        <translation>Hopf 分支点之前的两种结局</translation>
    </message>
    <message>
        <source>Two species of Paramecium share one tube of food. Do the data say who wins?</source>
        <translation>两种草履虫分享一支试管里的食物。数据能说明谁获胜吗？</translation>
    </message>
    <message>
        <source>Two species, four outcomes. Push both competition coefficients past 1.</source>
        <translation>两个物种，四种结局。试把两个竞争系数都调到 1 以上。</translation>
    </message>
    <message>
        <source>Type III response</source>
        <translation>III 型功能反应</translation>
    </message>
    <message>
        <source>Under a square-root response the prey can reach 0 exactly, here at t = 1.74. The predators then starve.</source>
        <translation>在平方根功能反应下，食饵可以恰好降到 0，这里是在 t = 1.74。随后捕食者饿死。</translation>
    </message>
    <message>
        <source>Volterra’s principle</source>
        <translation>Volterra 原理</translation>
    </message>
    <message>
        <source>What a computer makes of it</source>
        <translation>计算机算出了什么</translation>
    </message>
    <message>
        <source>What one predator eats against the density of prey.</source>
        <translation>单个捕食者的食量随食饵密度的变化。</translation>
    </message>
    <message>
        <source>What one turn does to n</source>
        <translation>绕行一周后 n 的变化</translation>
    </message>
    <message>
        <source>When the year is close to the natural period of 2π, weak seasons pump the cycle up and down.</source>
        <translation>当一年的长度接近固有周期 2π 时，微弱的季节变化也会使振幅时涨时落。</translation>
    </message>
    <message>
        <source>Where the interaction ends, H(λ)</source>
        <translation>相互作用的终点 H(λ)</translation>
    </message>
    <message>
        <source>Who survives</source>
        <translation>谁能存活</translation>
    </message>
    <message>
        <source>Whole animals are born, eaten and die by chance. The endless cycle ends.</source>
        <translation>一个个动物随机地出生、被捕食和死亡。无尽的周期有了尽头。</translation>
    </message>
    <message>
        <source>Why B attracts everything</source>
        <translation>为什么 B 吸引一切</translation>
    </message>
    <message>
        <source>Why there are regions</source>
        <translation>区域从何而来</translation>
    </message>
    <message>
        <source>With a limit to the hosts’ numbers, the same spiral turns inward. Raise K: how rich may the habitat be?</source>
        <translation>寄主数量有了上限，同样的螺线便转而向内。调高 K：栖息地最多可以多富饶？</translation>
    </message>
    <message>
        <source>With a refuge of 0.4, orbits near the equilibrium spiral into it.</source>
        <translation>避难比例为 0.4 时，平衡点附近的轨线盘旋趋于它。</translation>
    </message>
    <message>
        <source>With d = 0.2 the focus loses stability at r = 0.0617342, just 0.0002 before the fold. Only from r ≈ 0.06157 up to that point does an unstable cycle fence in the starts that survive.</source>
        <translation>d = 0.2 时，焦点在 r = 0.0617342 处失稳，仅比鞍结分支早 0.0002。只有从 r ≈ 0.06157 到该点，才有一个不稳定极限环围住能够存活的初始点。</translation>
    </message>
    <message>
        <source>With less saturation the three species settle on one cycle.</source>
        <translation>饱和度较低时，三个物种趋于同一个极限环。</translation>
    </message>
    <message>
        <source>With the best values the nullclines cross almost on the axis. Read the intervals, in the Data tab or under Results on a web page: can this one tube tell exclusion from coexistence?</source>
        <translation>取最优值时，两条零倾线几乎相交在坐标轴上。看看置信区间（在“数据”页，网页上则在“结果”中）：单凭这一支试管，能区分竞争排斥与共存吗？</translation>
    </message>
    <message>
        <source>With two dozen animals, a wide swing touches an axis, and there is no way back. In what share of the runs are the predators gone by the end? What becomes of the prey then?</source>
        <translation>只有二十几只动物时，一次大幅波动就会碰到坐标轴，再也无法恢复。到最后，捕食者在多大比例的模拟中消失了？那时食饵会怎样？</translation>
    </message>
    <message>
        <source>With τ₁ = 5.5 and τ₂ = 25.5 the prey swing between 1.022 and 3.718.</source>
        <translation>τ₁ = 5.5、τ₂ = 25.5 时，食饵在 1.022 与 3.718 之间振荡。</translation>
    </message>
    <message>
        <source>With τ₂ = 30 the prey swing between 1.280 and 3.198. The roots on the right are those of the characteristic equation; one pair has crossed the imaginary axis.</source>
        <translation>τ₂ = 30 时，食饵在 1.280 与 3.198 之间振荡。右图是特征方程的根；其中一对已穿过虚轴。</translation>
    </message>
    <message>
        <source>Without noise the orbit spirals into the focus. With it, the populations keep swinging, with nearly the same period. Switch Chance off and on. Could field counts tell this from a limit cycle?</source>
        <translation>没有噪声时，轨线盘旋趋于焦点。有了噪声，种群以几乎相同的周期持续振荡。关闭再打开“随机性”。凭野外计数能把它与极限环区分开吗？</translation>
    </message>
    <message>
        <source>Words over λ and c</source>
        <translation>符号序列随 λ 和 c 的变化</translation>
    </message>
    <message>
        <source>a cycle?</source>
        <translation>闭轨？</translation>
    </message>
    <message>
        <source>all predators leave</source>
        <translation>捕食者全部离开</translation>
    </message>
    <message>
        <source>all prey leave</source>
        <translation>食饵全部离开</translation>
    </message>
    <message>
        <source>all prey stay</source>
        <translation>食饵全部留下</translation>
    </message>
    <message>
        <source>attack rate</source>
        <translation>攻击率</translation>
    </message>
    <message>
        <source>benefit to x</source>
        <translation>x 的获益</translation>
    </message>
    <message>
        <source>benefit to y</source>
        <translation>y 的获益</translation>
    </message>
    <message>
        <source>capacity for aurelia</source>
        <translation>双小核草履虫的容纳量</translation>
    </message>
    <message>
        <source>capacity for caudatum</source>
        <translation>大草履虫的容纳量</translation>
    </message>
    <message>
        <source>capacity of the crop</source>
        <translation>作物的容纳量</translation>
    </message>
    <message>
        <source>carrying capacity</source>
        <translation>环境容纳量</translation>
    </message>
    <message>
        <source>conversion</source>
        <translation>转化率</translation>
    </message>
    <message>
        <source>cost of leaving, predators</source>
        <translation>捕食者的离开代价</translation>
    </message>
    <message>
        <source>cost of leaving, prey</source>
        <translation>食饵的离开代价</translation>
    </message>
    <message>
        <source>crowding, 1/capacity</source>
        <translation>密度制约，1/容纳量</translation>
    </message>
    <message>
        <source>culling effort</source>
        <translation>捕杀强度</translation>
    </message>
    <message>
        <source>death rate alone</source>
        <translation>独居时的死亡率</translation>
    </message>
    <message>
        <source>delay of crowding</source>
        <translation>密度制约的时滞</translation>
    </message>
    <message>
        <source>delay of fear</source>
        <translation>恐惧时滞</translation>
    </message>
    <message>
        <source>effect of x on y</source>
        <translation>x 对 y 的影响</translation>
    </message>
    <message>
        <source>effect of y on x</source>
        <translation>y 对 x 的影响</translation>
    </message>
    <message>
        <source>enemy death rate</source>
        <translation>天敌死亡率</translation>
    </message>
    <message>
        <source>enemy gain</source>
        <translation>天敌的收益</translation>
    </message>
    <message>
        <source>extra food</source>
        <translation>额外食物</translation>
    </message>
    <message>
        <source>extra food quality</source>
        <translation>额外食物的质量</translation>
    </message>
    <message>
        <source>fear</source>
        <translation>恐惧程度</translation>
    </message>
    <message>
        <source>first integral</source>
        <translation>首次积分</translation>
    </message>
    <message>
        <source>full migration</source>
        <translation>完全迁移</translation>
    </message>
    <message>
        <source>full secondary migration</source>
        <translation>完全二次迁移</translation>
    </message>
    <message>
        <source>gestation</source>
        <translation>妊娠时滞</translation>
    </message>
    <message>
        <source>grazer death rate</source>
        <translation>植食者死亡率</translation>
    </message>
    <message>
        <source>grazing rate</source>
        <translation>取食率</translation>
    </message>
    <message>
        <source>growth rate</source>
        <translation>增长率</translation>
    </message>
    <message>
        <source>growth rate of aurelia</source>
        <translation>双小核草履虫的增长率</translation>
    </message>
    <message>
        <source>growth rate of caudatum</source>
        <translation>大草履虫的增长率</translation>
    </message>
    <message>
        <source>growth rate of x</source>
        <translation>x 的增长率</translation>
    </message>
    <message>
        <source>growth rate of y</source>
        <translation>y 的增长率</translation>
    </message>
    <message>
        <source>half saturation</source>
        <translation>半饱和常数</translation>
    </message>
    <message>
        <source>handling</source>
        <translation>处理时间</translation>
    </message>
    <message>
        <source>handling time</source>
        <translation>处理时间</translation>
    </message>
    <message>
        <source>hare growth rate</source>
        <translation>雪兔增长率</translation>
    </message>
    <message>
        <source>harvest rate of both</source>
        <translation>两者的捕捞率</translation>
    </message>
    <message>
        <source>host growth factor</source>
        <translation>寄主增长倍数</translation>
    </message>
    <message>
        <source>host growth rate</source>
        <translation>寄主增长率</translation>
    </message>
    <message>
        <source>interaction</source>
        <translation>相互作用</translation>
    </message>
    <message>
        <source>largest intake</source>
        <translation>最大摄食率</translation>
    </message>
    <message>
        <source>leaving line</source>
        <translation>离开线</translation>
    </message>
    <message>
        <source>length of the year</source>
        <translation>一年的长度</translation>
    </message>
    <message>
        <source>lynx death rate</source>
        <translation>猞猁死亡率</translation>
    </message>
    <message>
        <source>lynx gain</source>
        <translation>猞猁的收益</translation>
    </message>
    <message>
        <source>newcomers of each kind</source>
        <translation>每种的迁入量</translation>
    </message>
    <message>
        <source>no culling</source>
        <translation>不捕杀</translation>
    </message>
    <message>
        <source>partial migration</source>
        <translation>部分迁移</translation>
    </message>
    <message>
        <source>pest growth rate</source>
        <translation>害虫增长率</translation>
    </message>
    <message>
        <source>predation rate</source>
        <translation>捕食率</translation>
    </message>
    <message>
        <source>predator death rate</source>
        <translation>捕食者死亡率</translation>
    </message>
    <message>
        <source>predator gain</source>
        <translation>捕食者的收益</translation>
    </message>
    <message>
        <source>predator growth rate</source>
        <translation>捕食者增长率</translation>
    </message>
    <message>
        <source>predator interference</source>
        <translation>捕食者相互干扰</translation>
    </message>
    <message>
        <source>predator loss rate</source>
        <translation>捕食者损失率</translation>
    </message>
    <message>
        <source>predators are culled</source>
        <translation>捕杀捕食者</translation>
    </message>
    <message>
        <source>predators arrive</source>
        <translation>捕食者迁入</translation>
    </message>
    <message>
        <source>predators migrate</source>
        <translation>捕食者迁出</translation>
    </message>
    <message>
        <source>predators return</source>
        <translation>捕食者返回</translation>
    </message>
    <message>
        <source>prey alone</source>
        <translation>只有食饵</translation>
    </message>
    <message>
        <source>prey birth rate</source>
        <translation>食饵出生率</translation>
    </message>
    <message>
        <source>prey competition</source>
        <translation>食饵种内竞争</translation>
    </message>
    <message>
        <source>prey death rate</source>
        <translation>食饵死亡率</translation>
    </message>
    <message>
        <source>prey eaten by one predator</source>
        <translation>单个捕食者的食量</translation>
    </message>
    <message>
        <source>prey growth rate</source>
        <translation>食饵增长率</translation>
    </message>
    <message>
        <source>prey per predator</source>
        <translation>每个捕食者所需食饵</translation>
    </message>
    <message>
        <source>s does not move the nullclines, yet it decides stability. Raise it past about 0.26.</source>
        <translation>s 不改变零倾线，却决定稳定性。把它调到约 0.26 以上。</translation>
    </message>
    <message>
        <source>saturation of the grazer</source>
        <translation>植食者的饱和度</translation>
    </message>
    <message>
        <source>saturation of the predator</source>
        <translation>捕食者的饱和度</translation>
    </message>
    <message>
        <source>searching area</source>
        <translation>搜寻面积</translation>
    </message>
    <message>
        <source>share in the refuge</source>
        <translation>避难比例</translation>
    </message>
    <message>
        <source>share of prey in the refuge</source>
        <translation>避难所中食饵的比例</translation>
    </message>
    <message>
        <source>share that a spraying kills</source>
        <translation>每次喷药的杀死比例</translation>
    </message>
    <message>
        <source>size of the habitat</source>
        <translation>栖息地大小</translation>
    </message>
    <message>
        <source>smallest viable group</source>
        <translation>最小可存活群体</translation>
    </message>
    <message>
        <source>some prey stay</source>
        <translation>部分食饵留下</translation>
    </message>
    <message>
        <source>speed of migration</source>
        <translation>迁移速度</translation>
    </message>
    <message>
        <source>strength of the seasons</source>
        <translation>季节变化的强度</translation>
    </message>
    <message>
        <source>strength of the weather</source>
        <translation>天气扰动的强度</translation>
    </message>
    <message>
        <source>the last ones leave</source>
        <translation>最后一批离开</translation>
    </message>
    <message>
        <source>the paper derives q = 1 for predators that do better in the patch</source>
        <translation>论文是对在斑块内更有利的捕食者导出 q = 1 的</translation>
    </message>
    <message>
        <source>the paper derives these regions for prey that do better in the patch</source>
        <translation>论文是对在斑块内更有利的食饵导出这些区域的</translation>
    </message>
    <message>
        <source>the paper treats this case apart, in its section 7</source>
        <translation>论文在第 7 节单独讨论了这种情形</translation>
    </message>
    <message>
        <source>the paper&apos;s results do not cover this</source>
        <translation>论文的结果不涵盖这种情形</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>time between sprayings</source>
        <translation>喷药间隔</translation>
    </message>
    <message>
        <source>use of the extra food</source>
        <translation>额外食物的利用率</translation>
    </message>
    <message>
        <source>wasps from one host</source>
        <translation>每个寄主育出的寄生蜂</translation>
    </message>
    <message>
        <source>weight of aurelia on caudatum</source>
        <translation>双小核草履虫对大草履虫的影响</translation>
    </message>
    <message>
        <source>weight of caudatum on aurelia</source>
        <translation>大草履虫对双小核草履虫的影响</translation>
    </message>
    <message>
        <source>λ above m/(a k)</source>
        <translation>λ 大于 m/(a k)</translation>
    </message>
    <message>
        <source>λ below m/(a k)</source>
        <translation>λ 小于 m/(a k)</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>    95%: %1 to %2</source>
        <translation>    95%：%1 至 %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> 和 </translation>
    </message>
    <message>
        <source> before 0 = </source>
        <translation> 在 0 之前 = </translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source> from </source>
        <translation> 起始于 </translation>
    </message>
    <message>
        <source> or </source>
        <translation> 或 </translation>
    </message>
    <message>
        <source> px</source>
        <translation> 像素</translation>
    </message>
    <message>
        <source>%1 (%2 states)</source>
        <translation>%1（%2个状态）</translation>
    </message>
    <message>
        <source>%1 (uncertain)</source>
        <translation>%1（不确定）</translation>
    </message>
    <message>
        <source>%1 = %2: %3 (%4)</source>
        <translation>%1 = %2：%3（%4）</translation>
    </message>
    <message>
        <source>%1 already has a noise line.</source>
        <translation>%1 已有 noise 行。</translation>
    </message>
    <message>
        <source>%1 already means something else, from line %2.</source>
        <translation>%1 从第 %2 行起已有别的含义。</translation>
    </message>
    <message>
        <source>%1 at </source>
        <translation>%1，速率 </translation>
    </message>
    <message>
        <source>%1 at one return</source>
        <translation>本次回归时的 %1</translation>
    </message>
    <message>
        <source>%1 at the next</source>
        <translation>下次回归时的 %1</translation>
    </message>
    <message>
        <source>%1 becomes infinite in finite time.</source>
        <translation>%1 在有限时间内趋于无穷。</translation>
    </message>
    <message>
        <source>%1 belongs in a mode or outside all blocks, not in a region.</source>
        <translation>%1 应写在模式中或所有块之外，不能写在区域中。</translation>
    </message>
    <message>
        <source>%1 belongs outside all blocks. Let it use a helper that differs between them.</source>
        <translation>%1 应写在所有块之外。可让它使用一个在各块中取值不同的辅助量。</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 cannot be both an angle and nonnegative.</source>
        <translation>%1 不能既是角变量又是非负变量。</translation>
    </message>
    <message>
        <source>%1 cannot be carried over here.</source>
        <translation>此处无法转换 %1。</translation>
    </message>
    <message>
        <source>%1 cannot be carried over.</source>
        <translation>无法转换 %1。</translation>
    </message>
    <message>
        <source>%1 cannot be carried over: only ordinary differential equations are read from a program.</source>
        <translation>无法转换 %1：从程序中只读取常微分方程。</translation>
    </message>
    <message>
        <source>%1 cannot be written in %2.</source>
        <translation>无法用 %2 写出：%1。</translation>
    </message>
    <message>
        <source>%1 cannot stand here.</source>
        <translation>%1 不能出现在这里。</translation>
    </message>
    <message>
        <source>%1 could be %2 or %3. Put a space between the factors.</source>
        <translation>%1 可能是 %2，也可能是 %3。请在因子之间加空格。</translation>
    </message>
    <message>
        <source>%1 could not be opened again.</source>
        <translation>无法再次打开 %1。</translation>
    </message>
    <message>
        <source>%1 die out</source>
        <translation>%1 灭绝</translation>
    </message>
    <message>
        <source>%1 dies out</source>
        <translation>%1 灭绝</translation>
    </message>
    <message>
        <source>%1 does not change</source>
        <translation>%1 不变</translation>
    </message>
    <message>
        <source>%1 grows without bound.</source>
        <translation>%1 无界增长。</translation>
    </message>
    <message>
        <source>%1 has a rate, so it cannot also be computed. Paste the rates without the code that steps them.</source>
        <translation>%1 已有变化率，不能再被直接计算。请只粘贴变化率，不要带步进代码。</translation>
    </message>
    <message>
        <source>%1 has an equation, so no process can change it. Its processes alone give its equation.</source>
        <translation>%1 已有方程，过程不能再改变它。它的方程应完全由过程给出。</translation>
    </message>
    <message>
        <source>%1 has no effect on what was observed, so the data cannot determine it.</source>
        <translation>%1 对观测量没有影响，因此无法由数据确定。</translation>
    </message>
    <message>
        <source>%1 has no entry %2.</source>
        <translation>%1 没有第 %2 项。</translation>
    </message>
    <message>
        <source>%1 has no equation in mode %2.</source>
        <translation>%1 在模式 %2 中没有方程。</translation>
    </message>
    <message>
        <source>%1 has no equation in region %2.</source>
        <translation>%1 在区域 %2 中没有方程。</translation>
    </message>
    <message>
        <source>%1 has no equation, and is no function that can be carried over.</source>
        <translation>%1 没有方程，也不是可以转换的函数。</translation>
    </message>
    <message>
        <source>%1 has no equation, so it has no rate.</source>
        <translation>%1 没有方程，因此没有变化率。</translation>
    </message>
    <message>
        <source>%1 has no meaning in a model.</source>
        <translation>%1 在模型中没有意义。</translation>
    </message>
    <message>
        <source>%1 has no next value.</source>
        <translation>%1 没有下一个值。</translation>
    </message>
    <message>
        <source>%1 has no value in mode %2.</source>
        <translation>%1 在模式 %2 中没有值。</translation>
    </message>
    <message>
        <source>%1 has no value in region %2.</source>
        <translation>%1 在区域 %2 中没有值。</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%2 中的%1</translation>
    </message>
    <message>
        <source>%1 in the model</source>
        <translation>模型中的 %1</translation>
    </message>
    <message>
        <source>%1 in the next generation</source>
        <translation>下一代的 %1</translation>
    </message>
    <message>
        <source>%1 is a function: write %2(…).</source>
        <translation>%1 是函数：请写 %2(…)。</translation>
    </message>
    <message>
        <source>%1 is a word of the language, not a name.</source>
        <translation>%1 是关键字，不能作名称。</translation>
    </message>
    <message>
        <source>%1 is already defined on line %2.</source>
        <translation>%1 已在第 %2 行定义。</translation>
    </message>
    <message>
        <source>%1 is ambiguous. Write %2%3 or %2.%3.</source>
        <translation>%1 有歧义。请写 %2%3 或 %2.%3。</translation>
    </message>
    <message>
        <source>%1 is changed twice.</source>
        <translation>%1 被改变了两次。</translation>
    </message>
    <message>
        <source>%1 is given two values.</source>
        <translation>%1 被赋了两个值。</translation>
    </message>
    <message>
        <source>%1 is missing in the first row, so it starts at its first value, %2.</source>
        <translation>第一行缺少 %1，因此以它的第一个值 %2 为初值。</translation>
    </message>
    <message>
        <source>%1 is named twice among those to fit.</source>
        <translation>%1 在拟合对象中出现了两次。</translation>
    </message>
    <message>
        <source>%1 is never observed and has no start, so it starts at %2.</source>
        <translation>%1 既无观测也无初值，因此从 %2 开始。</translation>
    </message>
    <message>
        <source>%1 is no command of XPPAUT.</source>
        <translation>%1 不是 XPPAUT 的命令。</translation>
    </message>
    <message>
        <source>%1 is no function. For a product, write &apos;*&apos;.</source>
        <translation>%1 不是函数。乘积请写 &apos;*&apos;。</translation>
    </message>
    <message>
        <source>%1 is no variable, so it has no rate.</source>
        <translation>%1 不是变量，因此没有变化率。</translation>
    </message>
    <message>
        <source>%1 is nonnegative, so it cannot start at %2.</source>
        <translation>%1 是非负的，初值不能为 %2。</translation>
    </message>
    <message>
        <source>%1 is nonnegative, so it cannot start below 0.</source>
        <translation>%1 是非负的，初值不能小于 0。</translation>
    </message>
    <message>
        <source>%1 is not a date like the others.</source>
        <translation>%1 不是与其他各行形式相同的日期。</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 不是有限的数。</translation>
    </message>
    <message>
        <source>%1 is not a number. Leave the cell empty, or write NA, if the value is missing.</source>
        <translation>%1 不是数。若该值缺失，请留空或写 NA。</translation>
    </message>
    <message>
        <source>%1 is not a parameter; the model has %2.</source>
        <translation>%1 不是参数；模型中有 %2。</translation>
    </message>
    <message>
        <source>%1 is not a parameter; the model has none.</source>
        <translation>%1 不是参数；模型没有参数。</translation>
    </message>
    <message>
        <source>%1 is not a variable; the model has %2.</source>
        <translation>%1 不是变量；模型中有 %2。</translation>
    </message>
    <message>
        <source>%1 is not carried over. Write it as a &apos;when&apos; or &apos;nonnegative&apos; line.</source>
        <translation>%1 未被转换。请把它写成 &apos;when&apos; 或 &apos;nonnegative&apos; 行。</translation>
    </message>
    <message>
        <source>%1 is on two axes.</source>
        <translation>%1 出现在两个坐标轴上。</translation>
    </message>
    <message>
        <source>%1 is part of the state, but has no rate.</source>
        <translation>%1 是状态的一部分，却没有变化率。</translation>
    </message>
    <message>
        <source>%1 may be used at t, or at t less a lag.</source>
        <translation>%1 只能在 t 或 t 减去时滞处取值。</translation>
    </message>
    <message>
        <source>%1 must be a table of at least %2 points.</source>
        <translation>%1 必须是至少有 %2 个点的表。</translation>
    </message>
    <message>
        <source>%1 oscillations</source>
        <translation>%1种振荡</translation>
    </message>
    <message>
        <source>%1 rests on its bound, %2. The data would take it further; widen its range to allow that.</source>
        <translation>%1 停在边界 %2 上。数据倾向于更远的取值；请扩大其范围。</translation>
    </message>
    <message>
        <source>%1 rows have no time, and are left out.</source>
        <translation>有 %1 行没有时间，已略去。</translation>
    </message>
    <message>
        <source>%1 rows. %2</source>
        <translation>共 %1 行。%2</translation>
    </message>
    <message>
        <source>%1 stable states</source>
        <translation>%1个稳定状态</translation>
    </message>
    <message>
        <source>%1 takes %2 value, not %3.</source>
        <translation>%1 需要 %2 个值，而不是 %3 个。</translation>
    </message>
    <message>
        <source>%1 takes %2 values, not %3.</source>
        <translation>%1 需要 %2 个值，而不是 %3 个。</translation>
    </message>
    <message>
        <source>%1 takes %2 values.</source>
        <translation>%1 需要 %2 个值。</translation>
    </message>
    <message>
        <source>%1 values are 0 or less and have no logarithm, so they are left out.</source>
        <translation>有 %1 个值小于或等于 0，无法取对数，已略去。</translation>
    </message>
    <message>
        <source>%1 without %2</source>
        <translation>%1（无 %2）</translation>
    </message>
    <message>
        <source>%1% of the view: %2</source>
        <translation>视图的 %1%：%2</translation>
    </message>
    <message>
        <source>%1&apos; has no value here.</source>
        <translation>%1&apos; 在此处无定义。</translation>
    </message>
    <message>
        <source>%1, and cannot go on</source>
        <translation>%1，此后无法延续</translation>
    </message>
    <message>
        <source>%1, and stays</source>
        <translation>%1，此后不变</translation>
    </message>
    <message>
        <source>%1, observed</source>
        <translation>%1，观测值</translation>
    </message>
    <message>
        <source>%1, rising</source>
        <translation>%1，向上穿过</translation>
    </message>
    <message>
        <source>%1, such as %2</source>
        <translation>%1，例如 %2</translation>
    </message>
    <message>
        <source>%1: %2 rows. %3</source>
        <translation>%1：%2 行。%3</translation>
    </message>
    <message>
        <source>%1: logarithmic</source>
        <translation>%1：对数刻度</translation>
    </message>
    <message>
        <source>%1: mean %2, from %3 to %4</source>
        <translation>%1：均值 %2，从 %3 到 %4</translation>
    </message>
    <message>
        <source>%1[*] – Ecophase</source>
        <translation>%1[*] – Ecophase</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>关于(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Again, with other luck</source>
        <translation>再随机一次(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Capture scene</source>
        <translation>存为场景(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Clear all</source>
        <translation>全部清除(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Compare in panels…</source>
        <translation>分图比较(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>复制图形(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Delete the selected</source>
        <translation>删除所选(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>导出图形(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Fill the view</source>
        <translation>填满视图(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Hide the time cursor</source>
        <translation>隐藏时间光标(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Intervene…</source>
        <translation>干预(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>图层(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>课程(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Models…</source>
        <translation>模型库(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>新建模型(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Next scene</source>
        <translation>下一场景(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Orbits</source>
        <translation>轨线(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Paste equations or data</source>
        <translation>粘贴方程或数据(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>播放或暂停(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Plots</source>
        <translation>图(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Previous scene</source>
        <translation>上一场景(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Reset view</source>
        <translation>重置视图(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Reveal the answer</source>
        <translation>揭晓答案(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>快捷键(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Side panel</source>
        <translation>侧栏(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Sketch a prediction</source>
        <translation>画出预测(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Title…</source>
        <translation>标题(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&apos;delay&apos; takes a variable and a lag.</source>
        <translation>&apos;delay&apos; 需要一个变量和一个时滞。</translation>
    </message>
    <message>
        <source>&apos;diff&apos; differentiates by a variable, a parameter or t.</source>
        <translation>&apos;diff&apos; 只能对变量、参数或 t 求导。</translation>
    </message>
    <message>
        <source>&apos;headings&apos; must name the time and at least one more column.</source>
        <translation>&apos;headings&apos; 必须列出时间和至少另外一列。</translation>
    </message>
    <message>
        <source>&apos;mod&apos; with a negative modulus is not supported.</source>
        <translation>不支持模数为负的 &apos;mod&apos;。</translation>
    </message>
    <message>
        <source>&apos;nonnegative&apos; is left out: nothing holds a variable at 0.</source>
        <translation>已略去 &apos;nonnegative&apos;：变量不会被保持在 0。</translation>
    </message>
    <message>
        <source>&apos;t&apos; is time and cannot be defined.</source>
        <translation>&apos;t&apos; 表示时间，不能定义。</translation>
    </message>
    <message>
        <source>(%1) repeats</source>
        <translation>(%1) 重复</translation>
    </message>
    <message>
        <source>, subcritical (l₁ = %1)</source>
        <translation>，亚临界（l₁ = %1）</translation>
    </message>
    <message>
        <source>, supercritical (l₁ = %1)</source>
        <translation>，超临界（l₁ = %1）</translation>
    </message>
    <message>
        <source>--columns: there are no data. Give them with --data.</source>
        <translation>--columns：没有数据。请用 --data 给出。</translation>
    </message>
    <message>
        <source>--method needs the size of its steps, such as --step 0.1.</source>
        <translation>--method 需要步长，例如 --step 0.1。</translation>
    </message>
    <message>
        <source>--period is for a model with generations.</source>
        <translation>--period 仅用于离散世代模型。</translation>
    </message>
    <message>
        <source>--seed and --runs need --random.</source>
        <translation>--seed 和 --runs 需要与 --random 一起使用。</translation>
    </message>
    <message>
        <source>--size: expected a width and a height in pixels, such as 1600x1200, or slide, column or page.</source>
        <translation>--size：应为以像素计的宽和高（如 1600x1200），或 slide、column、page。</translation>
    </message>
    <message>
        <source>--step: this would list more than the limit of %1 rows for an orbit.</source>
        <translation>--step：一条轨线的行数将超过上限 %1。</translation>
    </message>
    <message>
        <source>1 letter</source>
        <translation>1 个符号</translation>
    </message>
    <message>
        <source>2 letters</source>
        <translation>2 个符号</translation>
    </message>
    <message>
        <source>3 letters</source>
        <translation>3 个符号</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>4 letters</source>
        <translation>4 个符号</translation>
    </message>
    <message>
        <source>5 letters</source>
        <translation>5 个符号</translation>
    </message>
    <message>
        <source>6 letters</source>
        <translation>6 个符号</translation>
    </message>
    <message>
        <source>90% of %1 runs</source>
        <translation>%1 次模拟中的 90%</translation>
    </message>
    <message>
        <source>90% of the runs&apos; time</source>
        <translation>模拟时间的 90%</translation>
    </message>
    <message>
        <source>95% band of the fit</source>
        <translation>拟合的 95% 置信带</translation>
    </message>
    <message>
        <source>; peaks %1 later</source>
        <translation>；高峰滞后 %1</translation>
    </message>
    <message>
        <source>A %1 closes nothing.</source>
        <translation>%1 没有与之配对的开头。</translation>
    </message>
    <message>
        <source>A %1 curve could not be followed.</source>
        <translation>有一条“%1”曲线无法延拓。</translation>
    </message>
    <message>
        <source>A %1 is never closed.</source>
        <translation>%1 没有闭合。</translation>
    </message>
    <message>
        <source>A &amp;scale for each time series</source>
        <translation>每条时间序列单独刻度(&amp;S)</translation>
    </message>
    <message>
        <source>A &apos;[&apos; is never closed.</source>
        <translation>&apos;[&apos; 没有闭合。</translation>
    </message>
    <message>
        <source>A &apos;history&apos;</source>
        <translation>初始函数（&apos;history&apos;）</translation>
    </message>
    <message>
        <source>A 3D view needs at least two variables.</source>
        <translation>三维视图至少需要两个变量。</translation>
    </message>
    <message>
        <source>A GIF may be at most %1 pixels on each side.</source>
        <translation>GIF 每边最多 %1 像素。</translation>
    </message>
    <message>
        <source>A PNG or SVG then reopens as the live scene, with all scenes and captions</source>
        <translation>这样 PNG 或 SVG 可重新打开为可交互的场景，并带有全部场景和说明</translation>
    </message>
    <message>
        <source>A WhenEvent can be carried over only if it sets variables, each from the old state.</source>
        <translation>只有当 WhenEvent 依据原状态给各变量赋值时才能转换。</translation>
    </message>
    <message>
        <source>A bracket</source>
        <translation>括号</translation>
    </message>
    <message>
        <source>A bracket holds one value.</source>
        <translation>括号中只能有一个值。</translation>
    </message>
    <message>
        <source>A branch could not be followed beyond %1 = %2.</source>
        <translation>有一条解支无法延拓到 %1 = %2 之外。</translation>
    </message>
    <message>
        <source>A call that changes its argument cannot be carried over.</source>
        <translation>无法转换会修改其参数的调用。</translation>
    </message>
    <message>
        <source>A control character has no meaning in a model.</source>
        <translation>控制字符在模型中没有意义。</translation>
    </message>
    <message>
        <source>A decimal point stands apart from its digits.</source>
        <translation>小数点与数字分开了。</translation>
    </message>
    <message>
        <source>A document may have at most %1 scenes.</source>
        <translation>一个文档最多有 %1 个场景。</translation>
    </message>
    <message>
        <source>A document needs the line &apos;format = 1&apos; and a &apos;model&apos;.</source>
        <translation>文档需要有 &apos;format = 1&apos; 这一行和 &apos;model&apos;。</translation>
    </message>
    <message>
        <source>A file for every scene</source>
        <translation>每个场景一个文件</translation>
    </message>
    <message>
        <source>A film of time needs an orbit. Launch one, or film a parameter&apos;s sweep.</source>
        <translation>随时间变化的动画需要一条轨线。请生成一条，或改为参数扫描的动画。</translation>
    </message>
    <message>
        <source>A formula may be nested at most %1 deep.</source>
        <translation>公式最多嵌套 %1 层。</translation>
    </message>
    <message>
        <source>A function whose arguments differ between regions</source>
        <translation>在不同区域中自变量不同的函数</translation>
    </message>
    <message>
        <source>A history cannot use a delayed value.</source>
        <translation>初始函数中不能使用时滞值。</translation>
    </message>
    <message>
        <source>A history that uses the start</source>
        <translation>用到初值的初始函数</translation>
    </message>
    <message>
        <source>A lag is negative (%1): a model cannot look ahead.</source>
        <translation>有一个时滞为负（%1）：模型不能预知未来。</translation>
    </message>
    <message>
        <source>A lag is not a finite number for these parameters.</source>
        <translation>在这些参数下，有一个时滞不是有限的数。</translation>
    </message>
    <message>
        <source>A lag must be made of parameters and numbers. For a product, write %1*(…).</source>
        <translation>时滞必须由参数和数构成。若是乘积，请写 %1*(…)。</translation>
    </message>
    <message>
        <source>A line may have at most %1 names, numbers and signs. Split it with helpers.</source>
        <translation>一行最多有 %1 个名称、数和符号。请用辅助量拆分。</translation>
    </message>
    <message>
        <source>A line of a document may have at most %1 dots in a row of keys or text.</source>
        <translation>文档的一行中，一串键或文本最多含 %1 个点号。</translation>
    </message>
    <message>
        <source>A line of more than %1 characters</source>
        <translation>超过 %1 个字符的行</translation>
    </message>
    <message>
        <source>A line such as a = 1 in the model makes a slider.</source>
        <translation>在模型中写一行 a = 1 即可生成滑块。</translation>
    </message>
    <message>
        <source>A loop that returns cannot be carried over.</source>
        <translation>无法转换含有返回语句的循环。</translation>
    </message>
    <message>
        <source>A map needs two parameters.</source>
        <translation>参数图需要两个参数。</translation>
    </message>
    <message>
        <source>A map of words compares from 1 to 16 letters, or 0 for how words end.</source>
        <translation>符号序列图比较 1 至 16 个符号；取 0 则比较序列的结尾。</translation>
    </message>
    <message>
        <source>A map of words over the starts needs a variable on each axis.</source>
        <translation>按初始点绘制符号序列图时，每个坐标轴都必须是变量。</translation>
    </message>
    <message>
        <source>A method with fixed steps needs a step above 0, and cannot have chance.</source>
        <translation>固定步长方法需要大于 0 的步长，且不能带随机性。</translation>
    </message>
    <message>
        <source>A model has one independent variable; this has %1 and %2.</source>
        <translation>模型只能有一个自变量；这里有 %1 和 %2。</translation>
    </message>
    <message>
        <source>A model may have at most %1 definitions.</source>
        <translation>模型最多有 %1 个定义。</translation>
    </message>
    <message>
        <source>A model may have at most %1 delayed values.</source>
        <translation>模型最多有 %1 个时滞值。</translation>
    </message>
    <message>
        <source>A model may have at most %1 modes.</source>
        <translation>模型最多有 %1 个模式。</translation>
    </message>
    <message>
        <source>A model may have at most %1 parameters.</source>
        <translation>模型最多有 %1 个参数。</translation>
    </message>
    <message>
        <source>A model may have at most %1 points, curves and shades.</source>
        <translation>模型最多有 %1 个点、曲线和阴影。</translation>
    </message>
    <message>
        <source>A model may have at most %1 processes.</source>
        <translation>模型最多有 %1 个过程。</translation>
    </message>
    <message>
        <source>A model may have at most %1 regions.</source>
        <translation>模型最多有 %1 个区域。</translation>
    </message>
    <message>
        <source>A model may have at most %1 starts.</source>
        <translation>模型最多有 %1 个初始点。</translation>
    </message>
    <message>
        <source>A model may have at most %1 switching surfaces.</source>
        <translation>模型最多有 %1 个切换面。</translation>
    </message>
    <message>
        <source>A model may have at most %1 variables.</source>
        <translation>模型最多有 %1 个变量。</translation>
    </message>
    <message>
        <source>A model may have at most %1 variables; this one has %2.</source>
        <translation>模型最多有 %1 个变量；此模型有 %2 个。</translation>
    </message>
    <message>
        <source>A model may remember at most %1 earlier values.</source>
        <translation>模型最多能记住 %1 个较早的值。</translation>
    </message>
    <message>
        <source>A model needs at least one equation, such as x&apos; = x (1 - x).</source>
        <translation>模型至少需要一个方程，例如 x&apos; = x (1 - x)。</translation>
    </message>
    <message>
        <source>A model with a delay cannot run backward: the present does not determine the past.</source>
        <translation>时滞模型不能反向计算：现在不能决定过去。</translation>
    </message>
    <message>
        <source>A model with generations has its own steps, so no method applies.</source>
        <translation>离散世代模型自有步长，不适用任何数值方法。</translation>
    </message>
    <message>
        <source>A model with generations has no modes. Use a variable that remembers, and if(…).</source>
        <translation>离散世代模型没有模式。请用一个起记忆作用的变量和 if(…)。</translation>
    </message>
    <message>
        <source>A model with modes or resets cannot run backward: the present does not tell which switches came before.</source>
        <translation>含模式或重置的模型不能反向计算：由现在无法得知此前发生过哪些切换。</translation>
    </message>
    <message>
        <source>A name may have at most %1 letters.</source>
        <translation>名称最多有 %1 个字符。</translation>
    </message>
    <message>
        <source>A parameter and its range.</source>
        <translation>一个参数及其范围。</translation>
    </message>
    <message>
        <source>A picture must be from %1 to %2 pixels on each side, within the limit of %3 million pixels.</source>
        <translation>图片每边须为 %1 至 %2 像素，且总数不超过 %3 百万像素。</translation>
    </message>
    <message>
        <source>A point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>A polygon needs two expressions for each of 2 to %1 corners.</source>
        <translation>多边形需要 2 至 %1 个顶点，每个顶点两个表达式。</translation>
    </message>
    <message>
        <source>A process is written as in &apos;process birth at r x: x += 1&apos;.</source>
        <translation>过程的写法如 &apos;process birth at r x: x += 1&apos;。</translation>
    </message>
    <message>
        <source>A process runs in continuous time, so it cannot stand among generations.</source>
        <translation>过程在连续时间中进行，不能用于离散世代模型。</translation>
    </message>
    <message>
        <source>A raised minus needs raised digits after it.</source>
        <translation>上标负号后面需要上标数字。</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>A reset gives %1 no finite value.</source>
        <translation>某次重置未能给 %1 一个有限值。</translation>
    </message>
    <message>
        <source>A reset whose condition is not one comparison</source>
        <translation>条件不是单个比较的重置</translation>
    </message>
    <message>
        <source>A reset whose variables are computed from each other</source>
        <translation>各变量相互依赖的重置</translation>
    </message>
    <message>
        <source>A return map needs a model without delays, and any forcing must repeat.</source>
        <translation>回归映射要求模型没有时滞，且外部驱动必须是周期的。</translation>
    </message>
    <message>
        <source>A run ends at t = %1, and so does what is said of them all. %2</source>
        <translation>有一次模拟在 t = %1 处终止，总体统计也到此为止。%2</translation>
    </message>
    <message>
        <source>A scale for each</source>
        <translation>各用各的刻度</translation>
    </message>
    <message>
        <source>A scene may have at most %1 notes, and as many polygons, insets and moved labels.</source>
        <translation>一个场景最多有 %1 条注释，多边形、局部放大图和移动过的标签也是如此。</translation>
    </message>
    <message>
        <source>A scene may have at most %1 orbits.</source>
        <translation>一个场景最多有 %1 条轨线。</translation>
    </message>
    <message>
        <source>A scene may have at most %1 panels.</source>
        <translation>一个场景最多有 %1 个子图。</translation>
    </message>
    <message>
        <source>A scene needs at least one plot, and may have each only once.</source>
        <translation>场景至少要有一幅图，且每种图只能出现一次。</translation>
    </message>
    <message>
        <source>A second &apos;=&apos; cannot stand here. If two equations have run together, put each on its own line. To compare, write &apos;==&apos;.</source>
        <translation>这里不能有第二个 &apos;=&apos;。如果是两个方程连在了一起，请各写一行。比较请写 &apos;==&apos;。</translation>
    </message>
    <message>
        <source>A set cannot turn differential equations into a map.</source>
        <translation>参数组不能把微分方程变成映射。</translation>
    </message>
    <message>
        <source>A share lies from 0 to 100%.</source>
        <translation>比例应在 0 到 100% 之间。</translation>
    </message>
    <message>
        <source>A start is given at t = 0, as in %1(0) = 1.</source>
        <translation>初值应在 t = 0 处给出，如 %1(0) = 1。</translation>
    </message>
    <message>
        <source>A start needs a value for each variable.</source>
        <translation>初始点需要给出每个变量的值。</translation>
    </message>
    <message>
        <source>A start; a variable left out is 0. May repeat.</source>
        <translation>初始点；未给出的变量取 0。可重复。</translation>
    </message>
    <message>
        <source>A subscript is empty.</source>
        <translation>下标为空。</translation>
    </message>
    <message>
        <source>A subscript is never closed.</source>
        <translation>下标没有闭合。</translation>
    </message>
    <message>
        <source>A sweep of %1</source>
        <translation>扫描 %1</translation>
    </message>
    <message>
        <source>A switch or a reset forgets some deviations at once; their exponents may be any lower.</source>
        <translation>切换或重置会立即抹去某些偏差；相应的指数可以任意更小。</translation>
    </message>
    <message>
        <source>A table has from 2 to %1 points, joined by straight lines.</source>
        <translation>表有 2 至 %1 个点，以直线段相连。</translation>
    </message>
    <message>
        <source>A table may have at most %1 values.</source>
        <translation>一个表最多有 %1 个值。</translation>
    </message>
    <message>
        <source>A value is missing for %1.</source>
        <translation>缺少 %1 的值。</translation>
    </message>
    <message>
        <source>About Ecophase</source>
        <translation>关于 Ecophase</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add &amp;data…</source>
        <translation>添加数据(&amp;D)…</translation>
    </message>
    <message>
        <source>Add --set %1=…</source>
        <translation>请加上 --set %1=…</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>添加注释(&amp;N)…</translation>
    </message>
    <message>
        <source>Add a magnifying &amp;inset</source>
        <translation>添加局部放大图(&amp;I)</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>在此添加注释…</translation>
    </message>
    <message>
        <source>Add an &amp;arrow</source>
        <translation>添加箭头(&amp;A)</translation>
    </message>
    <message>
        <source>Add an arrow</source>
        <translation>添加箭头</translation>
    </message>
    <message>
        <source>Add another orbit, whose start you can then type</source>
        <translation>再添加一条轨线，随后可输入其初始点</translation>
    </message>
    <message>
        <source>Add data</source>
        <translation>添加数据</translation>
    </message>
    <message>
        <source>Add inset</source>
        <translation>添加局部放大图</translation>
    </message>
    <message>
        <source>Add note</source>
        <translation>添加注释</translation>
    </message>
    <message>
        <source>Add orbit</source>
        <translation>添加轨线</translation>
    </message>
    <message>
        <source>Add slider</source>
        <translation>添加滑块</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>调整</translation>
    </message>
    <message>
        <source>Adjust what is ticked until the orbit is closest to the data</source>
        <translation>调整勾选的量，使轨线最接近数据</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>再来</translation>
    </message>
    <message>
        <source>Algebraic equations are not supported.</source>
        <translation>不支持代数方程。</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>An array runs upward, over at most %1 indices.</source>
        <translation>数组的下标须递增，且最多 %1 个。</translation>
    </message>
    <message>
        <source>An earlier generation is given by a whole number, as in N(t-1).</source>
        <translation>较早的世代须用整数表示，如 N(t-1)。</translation>
    </message>
    <message>
        <source>An equation without a derivative cannot be carried over.</source>
        <translation>无法转换不含导数的方程。</translation>
    </message>
    <message>
        <source>An even choice of the %1 rows is drawn.</source>
        <translation>从 %1 行中均匀选取一部分绘制。</translation>
    </message>
    <message>
        <source>An index is made of numbers and, in an array, of j; %1 cannot stand there.</source>
        <translation>下标由数构成，在数组中还可含 j；%1 不能出现在那里。</translation>
    </message>
    <message>
        <source>An index or a length must be a fixed whole number.</source>
        <translation>下标或长度必须是固定的整数。</translation>
    </message>
    <message>
        <source>An index that depends on %1 is not supported: it must be fixed.</source>
        <translation>不支持依赖于 %1 的下标：下标必须固定。</translation>
    </message>
    <message>
        <source>An index with a sign can only count generations, as in N_{t+1}.</source>
        <translation>带正负号的下标只能表示世代，如 N_{t+1}。</translation>
    </message>
    <message>
        <source>An inset needs the opposite corners &apos;from&apos; and &apos;to&apos; of a rectangle, and a size from 0.1 to 0.9.</source>
        <translation>局部放大图需要矩形的两个对角 &apos;from&apos; 和 &apos;to&apos;，以及 0.1 至 0.9 的大小。</translation>
    </message>
    <message>
        <source>An orbit may have at most %1 interventions.</source>
        <translation>一条轨线最多有 %1 次干预。</translation>
    </message>
    <message>
        <source>Angles with different periods</source>
        <translation>周期不同的角变量</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>Answer in JSON.</source>
        <translation>以 JSON 输出。</translation>
    </message>
    <message>
        <source>Answer with the full data as CSV.</source>
        <translation>以 CSV 输出完整数据。</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Ask first, reveal later</source>
        <translation>先提问，后揭晓</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>下次再问</translation>
    </message>
    <message>
        <source>Assignments by index are not supported: %1.</source>
        <translation>不支持按下标赋值：%1。</translation>
    </message>
    <message>
        <source>At %1 =</source>
        <translation>取 %1 =</translation>
    </message>
    <message>
        <source>At %1.</source>
        <translation>在 %1 处。</translation>
    </message>
    <message>
        <source>At most %1 runs are drawn.</source>
        <translation>最多绘制 %1 次模拟。</translation>
    </message>
    <message>
        <source>At most %1 time series can be shown.</source>
        <translation>最多可显示 %1 条时间序列。</translation>
    </message>
    <message>
        <source>At t = %1: %2</source>
        <translation>t = %1 时：%2</translation>
    </message>
    <message>
        <source>At time</source>
        <translation>时刻</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>向后</translation>
    </message>
    <message>
        <source>Band of a fit</source>
        <translation>拟合的置信带</translation>
    </message>
    <message>
        <source>Basins</source>
        <translation>吸引域</translation>
    </message>
    <message>
        <source>Basins need a plane of two variables with starts in it.</source>
        <translation>吸引域需要由两个变量构成、且其中可取初始点的平面。</translation>
    </message>
    <message>
        <source>Basins: %1</source>
        <translation>吸引域：%1</translation>
    </message>
    <message>
        <source>Bautin</source>
        <translation>Bautin</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>分支图</translation>
    </message>
    <message>
        <source>Bifurcation points</source>
        <translation>分支点</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>黑白</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝色</translation>
    </message>
    <message>
        <source>Bogdanov–Takens</source>
        <translation>Bogdanov–Takens</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>Boundary value problems are not supported: %1.</source>
        <translation>不支持边值问题：%1。</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>解支</translation>
    </message>
    <message>
        <source>Build up, layer by layer</source>
        <translation>逐层显示</translation>
    </message>
    <message>
        <source>By t = %1, %2 has died out in %3% of %4 runs (95%: %5 to %6%).</source>
        <translation>到 t = %1 时，%2 在 %4 次模拟的 %3% 中已灭绝（95%：%5 至 %6%）。</translation>
    </message>
    <message>
        <source>C&amp;hance</source>
        <translation>随机性(&amp;E)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Cannot copy</source>
        <translation>无法复制</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>无法导出</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>无法打开</translation>
    </message>
    <message>
        <source>Cannot read the data</source>
        <translation>无法读取数据</translation>
    </message>
    <message>
        <source>Cannot recover</source>
        <translation>无法恢复</translation>
    </message>
    <message>
        <source>Cannot save</source>
        <translation>无法保存</translation>
    </message>
    <message>
        <source>Caption of the scene</source>
        <translation>场景说明</translation>
    </message>
    <message>
        <source>Capture as a new scene</source>
        <translation>存为新场景</translation>
    </message>
    <message>
        <source>Capture scene</source>
        <translation>存为场景</translation>
    </message>
    <message>
        <source>Cells along each side.</source>
        <translation>每边的网格数。</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>随机性</translation>
    </message>
    <message>
        <source>Chance is not available with delays, modes or &apos;when&apos; lines.</source>
        <translation>含时滞、模式或 &apos;when&apos; 行时不能使用随机性。</translation>
    </message>
    <message>
        <source>Chance: %1</source>
        <translation>随机性：%1</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改 %1</translation>
    </message>
    <message>
        <source>Change %1 from then on</source>
        <translation>从此时起更改 %1</translation>
    </message>
    <message>
        <source>Change between the text as it was pasted and the model language</source>
        <translation>在粘贴的原文与模型语言之间切换</translation>
    </message>
    <message>
        <source>Change orbit</source>
        <translation>更改轨线</translation>
    </message>
    <message>
        <source>Change profile</source>
        <translation>更改剖面</translation>
    </message>
    <message>
        <source>Change slider range</source>
        <translation>更改滑块范围</translation>
    </message>
    <message>
        <source>Change start</source>
        <translation>更改初始点</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>更改步长</translation>
    </message>
    <message>
        <source>Change theme</source>
        <translation>更改主题</translation>
    </message>
    <message>
        <source>Change time span</source>
        <translation>更改时间范围</translation>
    </message>
    <message>
        <source>Change title</source>
        <translation>更改标题</translation>
    </message>
    <message>
        <source>Change view</source>
        <translation>更改视图</translation>
    </message>
    <message>
        <source>Changing a part of a matrix cannot be carried over.</source>
        <translation>无法转换对矩阵局部的修改。</translation>
    </message>
    <message>
        <source>Check a model and say what it holds.</source>
        <translation>检查模型并列出其内容。</translation>
    </message>
    <message>
        <source>Choose an expression and the name to plot it against.</source>
        <translation>请选择表达式以及作为横轴的量。</translation>
    </message>
    <message>
        <source>Choose another model (Ctrl+G)</source>
        <translation>选择其他模型（Ctrl+G）</translation>
    </message>
    <message>
        <source>Choose at least one plot.</source>
        <translation>请至少选择一幅图。</translation>
    </message>
    <message>
        <source>Choose from 1 to %1 parameters or start values to fit.</source>
        <translation>请选择 1 至 %1 个要拟合的参数或初值。</translation>
    </message>
    <message>
        <source>Choose one column as the time, and at least one for a variable.</source>
        <translation>请选一列作为时间，并至少为一个变量选一列。</translation>
    </message>
    <message>
        <source>Choose sliders</source>
        <translation>选择滑块</translation>
    </message>
    <message>
        <source>Choose what to fit</source>
        <translation>选择拟合对象</translation>
    </message>
    <message>
        <source>Circular definition: %1.</source>
        <translation>循环定义：%1。</translation>
    </message>
    <message>
        <source>Circular definition: the condition of region %1 uses something that depends on the region.</source>
        <translation>循环定义：区域 %1 的条件用到了依赖于区域的量。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Clear ghosts</source>
        <translation>清除残影</translation>
    </message>
    <message>
        <source>Clear interventions</source>
        <translation>清除干预</translation>
    </message>
    <message>
        <source>Clear orbits</source>
        <translation>清除轨线</translation>
    </message>
    <message>
        <source>Click anywhere to launch an orbit.</source>
        <translation>在任意位置单击即可画出轨线。</translation>
    </message>
    <message>
        <source>Click in the plane to choose a point.</source>
        <translation>请在平面上单击以选择一点。</translation>
    </message>
    <message>
        <source>Click in the plane to choose the start whose word is mapped.</source>
        <translation>请在平面上单击，选择要绘制其符号序列的初始点。</translation>
    </message>
    <message>
        <source>Click or tap the plane to launch an orbit, and drag its start to move it. Drag elsewhere to pan. Zoom with the wheel or with two fingers.</source>
        <translation>单击或点按相平面可生成轨线，拖动初始点可移动它。在别处拖动可平移。用滚轮或双指缩放。</translation>
    </message>
    <message>
        <source>Click to launch an orbit. Drag a start to move it, drag elsewhere to pan, scroll to zoom.</source>
        <translation>单击画出轨线。拖动初始点可移动它，拖动别处可平移，滚轮可缩放。</translation>
    </message>
    <message>
        <source>Close the editor</source>
        <translation>关闭编辑器</translation>
    </message>
    <message>
        <source>Code may be nested at most %1 deep.</source>
        <translation>代码最多嵌套 %1 层。</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>Column %1 holds text, and is left out.</source>
        <translation>第 %1 列是文本，已略去。</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>列…</translation>
    </message>
    <message>
        <source>Commands (each has its own --help):</source>
        <translation>命令（各有自己的 --help）：</translation>
    </message>
    <message>
        <source>Compare in panels</source>
        <translation>分图比较</translation>
    </message>
    <message>
        <source>Compare in panels…</source>
        <translation>分图比较…</translation>
    </message>
    <message>
        <source>Compare logarithms</source>
        <translation>比较对数</translation>
    </message>
    <message>
        <source>Compare values or their logarithms: %1.</source>
        <translation>比较数值本身或其对数：%1。</translation>
    </message>
    <message>
        <source>Compiled libraries (&apos;export&apos;) are not supported.</source>
        <translation>不支持编译库（&apos;export&apos;）。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Continue equilibria and cycles in one parameter.</source>
        <translation>沿一个参数延拓平衡点和极限环。</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>等值线</translation>
    </message>
    <message>
        <source>Contours of %1.</source>
        <translation>%1 的等值线。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Copy &amp;model as</source>
        <translation>复制模型为(&amp;M)</translation>
    </message>
    <message>
        <source>Copy figure</source>
        <translation>复制图形</translation>
    </message>
    <message>
        <source>Copy the picture to the clipboard</source>
        <translation>把图片复制到剪贴板</translation>
    </message>
    <message>
        <source>Could not write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>Could not write to standard output.</source>
        <translation>无法写入标准输出。</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>来源</translation>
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
        <translation>捕杀 %1</translation>
    </message>
    <message>
        <source>Cycle of undecided stability: period %1, multiplier %2</source>
        <translation>稳定性未判定的周期轨：周期 %1，乘子 %2</translation>
    </message>
    <message>
        <source>Cycle that attracts from one side (semistable): period %1, multiplier %2</source>
        <translation>单侧吸引的极限环（半稳定）：周期 %1，乘子 %2</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>周期轨</translation>
    </message>
    <message>
        <source>Cycles of period %1 were sought by Newton&apos;s method.</source>
        <translation>已用 Newton 法搜索周期为 %1 的周期轨。</translation>
    </message>
    <message>
        <source>Cycles: %1</source>
        <translation>周期轨：%1</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Dash and dot</source>
        <translation>点划线</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>虚线</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Data may have at most %1 rows, %2 columns and %3 cells.</source>
        <translation>数据最多有 %1 行、%2 列、%3 个单元格。</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>数据：%1</translation>
    </message>
    <message>
        <source>Define the function %1(…), or write %1*(…) for a product.</source>
        <translation>请定义函数 %1(…)；若是乘积，请写 %1*(…)。</translation>
    </message>
    <message>
        <source>Define the names that have no value as parameters</source>
        <translation>把没有值的名称定义为参数</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>时滞</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete orbit</source>
        <translation>删除轨线</translation>
    </message>
    <message>
        <source>Delete scene</source>
        <translation>删除场景</translation>
    </message>
    <message>
        <source>Delete the orbit</source>
        <translation>删除此轨线</translation>
    </message>
    <message>
        <source>Delete this scene</source>
        <translation>删除此场景</translation>
    </message>
    <message>
        <source>Density of the runs</source>
        <translation>模拟的密度</translation>
    </message>
    <message>
        <source>Describe scene</source>
        <translation>描述场景</translation>
    </message>
    <message>
        <source>Diagram and map</source>
        <translation>分支图与参数图</translation>
    </message>
    <message>
        <source>Diagram of</source>
        <translation>分支图变量</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>是否想写 %1？</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Direction field</source>
        <translation>方向场</translation>
    </message>
    <message>
        <source>Direction in time</source>
        <translation>时间方向</translation>
    </message>
    <message>
        <source>Documents, models and figures (*.ecophase *.toml *.txt *.ode *.tex *.R *.r *.py *.m *.jl *.wl *.mpl *.png *.svg);;All files (*)</source>
        <translation>文档、模型和图形 (*.ecophase *.toml *.txt *.ode *.tex *.R *.r *.py *.m *.jl *.wl *.mpl *.png *.svg);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>点线</translation>
    </message>
    <message>
        <source>Doubled cycles are followed only while they are stable, or nearly so.</source>
        <translation>倍周期轨只在稳定或接近稳定时才被延拓。</translation>
    </message>
    <message>
        <source>Each case needs a value, an &apos;&amp;&apos; and a condition.</source>
        <translation>每种情形都需要值、&apos;&amp;&apos; 和条件。</translation>
    </message>
    <message>
        <source>Ecophase %1

A phase-plane explorer for teaching predator–prey dynamics.

Free software under the GNU GPL, version 3 or later. Built with Qt, QCustomPlot, Eigen, Boost.Odeint, toml++ and Anti-Grain Geometry.</source>
        <translation>Ecophase %1

用于捕食者–食饵动力学教学的相平面探索工具。

自由软件，遵循 GNU GPL 第 3 版或更新版本。使用 Qt、QCustomPlot、Eigen、Boost.Odeint、toml++ 和 Anti-Grain Geometry 构建。</translation>
    </message>
    <message>
        <source>Ecophase documents (*.ecophase *.toml)</source>
        <translation>Ecophase 文档 (*.ecophase *.toml)</translation>
    </message>
    <message>
        <source>Ecophase ended with unsaved work from %1.</source>
        <translation>Ecophase 退出时留有 %1 的未保存工作。</translation>
    </message>
    <message>
        <source>Edit &amp;equations</source>
        <translation>编辑方程(&amp;E)</translation>
    </message>
    <message>
        <source>Edit equations</source>
        <translation>编辑方程</translation>
    </message>
    <message>
        <source>Edit note</source>
        <translation>编辑注释</translation>
    </message>
    <message>
        <source>Edit the text…</source>
        <translation>编辑文字…</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>特征值</translation>
    </message>
    <message>
        <source>Eigenvalues at %1.</source>
        <translation>%1 处的特征值。</translation>
    </message>
    <message>
        <source>Ends at t = %1. %2</source>
        <translation>在 t = %1 处终止。%2</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>方程</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>平衡点</translation>
    </message>
    <message>
        <source>Equilibria that are not isolated are left out.</source>
        <translation>非孤立的平衡点已略去。</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>Euler</source>
        <translation>Euler 法</translation>
    </message>
    <message>
        <source>Euler, Heun and Runge–Kutta steps</source>
        <translation>Euler、Heun 和 Runge–Kutta 法的步进</translation>
    </message>
    <message>
        <source>Events follow ever faster and accumulate at this time.</source>
        <translation>事件越来越密，并在此时刻聚集。</translation>
    </message>
    <message>
        <source>Expected %1 before the end of the line.</source>
        <translation>行尾之前应有 %1。</translation>
    </message>
    <message>
        <source>Expected %1, not %2.</source>
        <translation>此处应为 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>Expected &apos;-&gt; mode&apos; or &apos;: variable = value&apos; after the condition.</source>
        <translation>条件之后应为 &apos;-&gt; 模式&apos; 或 &apos;: 变量 = 值&apos;。</translation>
    </message>
    <message>
        <source>Expected &apos;table name file&apos; or &apos;table name % points low high formula&apos;.</source>
        <translation>应为 &apos;table 名称 文件&apos; 或 &apos;table 名称 % 点数 下限 上限 公式&apos;。</translation>
    </message>
    <message>
        <source>Expected += or -=.</source>
        <translation>此处应为 += 或 -=。</translation>
    </message>
    <message>
        <source>Expected a colon.</source>
        <translation>此处应为冒号。</translation>
    </message>
    <message>
        <source>Expected a finite number.</source>
        <translation>此处应为有限的数。</translation>
    </message>
    <message>
        <source>Expected a list in square brackets.</source>
        <translation>此处应为方括号中的列表。</translation>
    </message>
    <message>
        <source>Expected a number here.</source>
        <translation>此处应为一个数。</translation>
    </message>
    <message>
        <source>Expected a single formula here.</source>
        <translation>此处应为单个公式。</translation>
    </message>
    <message>
        <source>Expected a single number here.</source>
        <translation>此处应为单个数。</translation>
    </message>
    <message>
        <source>Expected a table of numbers, such as: table f in [0, 1]: 3, 1.5, 2</source>
        <translation>应为数表，例如：table f in [0, 1]: 3, 1.5, 2</translation>
    </message>
    <message>
        <source>Expected a table, such as { x = 1 }.</source>
        <translation>此处应为表，例如 { x = 1 }。</translation>
    </message>
    <message>
        <source>Expected a time, a colon and what happens, as in &apos;at t = 10: x = x/2&apos; or &apos;every 5: x = x/2&apos;.</source>
        <translation>应依次写时刻、冒号和发生的事，如 &apos;at t = 10: x = x/2&apos; 或 &apos;every 5: x = x/2&apos;。</translation>
    </message>
    <message>
        <source>Expected a whole number from -1 to two billion.</source>
        <translation>此处应为 -1 到二十亿之间的整数。</translation>
    </message>
    <message>
        <source>Expected an equation such as x&apos; = …, or a definition such as a = 1.</source>
        <translation>应为方程（如 x&apos; = …）或定义（如 a = 1）。</translation>
    </message>
    <message>
        <source>Expected text in quotation marks.</source>
        <translation>此处应为引号中的文本。</translation>
    </message>
    <message>
        <source>Expected true or false.</source>
        <translation>此处应为 true 或 false。</translation>
    </message>
    <message>
        <source>Expected two numbers.</source>
        <translation>此处应为两个数。</translation>
    </message>
    <message>
        <source>Explore phase planes. With no command, the window opens.</source>
        <translation>探索相平面。不带命令时打开窗口。</translation>
    </message>
    <message>
        <source>Exponents are not computed for a model with both delays and switches.</source>
        <translation>对同时含时滞和切换的模型不计算指数。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Export &amp;table as CSV</source>
        <translation>导出表格为 CSV(&amp;T)</translation>
    </message>
    <message>
        <source>Export as a &amp;web page…</source>
        <translation>导出为网页(&amp;W)…</translation>
    </message>
    <message>
        <source>Export as a web page</source>
        <translation>导出为网页</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>导出图形</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>表达式</translation>
    </message>
    <message>
        <source>Expressions may be nested at most %1 deep.</source>
        <translation>表达式最多嵌套 %1 层。</translation>
    </message>
    <message>
        <source>Extinction at t = %1.</source>
        <translation>在 t = %1 时灭绝。</translation>
    </message>
    <message>
        <source>Extinction by chance</source>
        <translation>随机灭绝</translation>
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
        <translation>图形(&amp;G)</translation>
    </message>
    <message>
        <source>Field and new starts</source>
        <translation>向量场与新初始点</translation>
    </message>
    <message>
        <source>Field for %1.</source>
        <translation>向量场的条件：%1。</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>图形</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填满</translation>
    </message>
    <message>
        <source>Find limit cycles, with period and multiplier.</source>
        <translation>求极限环及其周期和乘子。</translation>
    </message>
    <message>
        <source>Find the attractors and their shares of the view.</source>
        <translation>求吸引子及其在视图中所占的比例。</translation>
    </message>
    <message>
        <source>Find the equilibria in view, with their types.</source>
        <translation>求视图内的平衡点及其类型。</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Fit %1</source>
        <translation>拟合 %1</translation>
    </message>
    <message>
        <source>Fit parameters and start values to data.</source>
        <translation>根据数据拟合参数和初值。</translation>
    </message>
    <message>
        <source>Fixed steps are not available with delays, modes or &apos;when&apos; lines.</source>
        <translation>含时滞、模式或 &apos;when&apos; 行时不能使用固定步长。</translation>
    </message>
    <message>
        <source>Flowing particles</source>
        <translation>流动粒子</translation>
    </message>
    <message>
        <source>Follow orbits and print them as CSV.</source>
        <translation>计算轨线并以 CSV 输出。</translation>
    </message>
    <message>
        <source>Follow orbits backward in time.</source>
        <translation>沿时间反向计算轨线。</translation>
    </message>
    <message>
        <source>Following the code takes more than the limit of %1 steps.</source>
        <translation>跟踪代码所需的步数超过上限 %1。</translation>
    </message>
    <message>
        <source>For a map: only cycles of this period.</source>
        <translation>对于映射：只求此周期的周期轨。</translation>
    </message>
    <message>
        <source>For a start value, write: start %1 = …</source>
        <translation>若要给初值，请写：start %1 = …</translation>
    </message>
    <message>
        <source>For a worksheet: starts and arrows, but no orbits or results</source>
        <translation>用于练习题：有初始点和箭头，但没有轨线和结果</translation>
    </message>
    <message>
        <source>For errors that grow with the counts</source>
        <translation>适用于随数量增大的误差</translation>
    </message>
    <message>
        <source>For these parameters, an &apos;at&apos; or &apos;every&apos; line has no finite time or no period above 0.</source>
        <translation>在这些参数下，某个 &apos;at&apos; 或 &apos;every&apos; 行的时刻不是有限的，或周期不大于 0。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Formulas go between dollar signs, as in $x^* = \frac{d}{c}$.</source>
        <translation>公式写在美元符号之间，如 $x^* = \frac{d}{c}$。</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>向前</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Freeze as &amp;ghosts</source>
        <translation>冻结为残影(&amp;G)</translation>
    </message>
    <message>
        <source>Freeze orbits</source>
        <translation>冻结轨线</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>从 %1 出发。</translation>
    </message>
    <message>
        <source>Generation t</source>
        <translation>世代 t</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>离散世代</translation>
    </message>
    <message>
        <source>Generations are counted by %1 in an earlier line, and here by %2.</source>
        <translation>前面的行用 %1 表示世代，这里却用 %2。</translation>
    </message>
    <message>
        <source>Generations cannot run backward: several states may lead to the same one.</source>
        <translation>世代不能反向推算：多个状态可能导致同一个状态。</translation>
    </message>
    <message>
        <source>Generations jump, and have no flow to show for: %1.</source>
        <translation>世代是跳跃的，没有连续的流，因此无法显示：%1。</translation>
    </message>
    <message>
        <source>Give it one there, or outside all blocks.</source>
        <translation>请在那里或所有块之外给出。</translation>
    </message>
    <message>
        <source>Give only the events and the end of each orbit.</source>
        <translation>只给出每条轨线的事件和终点。</translation>
    </message>
    <message>
        <source>Go back to the last text that worked</source>
        <translation>回到最近一次可用的文本</translation>
    </message>
    <message>
        <source>Go back to the scene as it was</source>
        <translation>恢复场景原样</translation>
    </message>
    <message>
        <source>Go on computing</source>
        <translation>继续计算</translation>
    </message>
    <message>
        <source>Go to scene</source>
        <translation>转到场景</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿色</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰色</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Helpers that use each other in turn in different regions</source>
        <translation>在不同区域中相互引用的辅助量</translation>
    </message>
    <message>
        <source>Heun</source>
        <translation>Heun 法</translation>
    </message>
    <message>
        <source>Hide the last layer</source>
        <translation>隐藏最后一层</translation>
    </message>
    <message>
        <source>Hide the parameters&apos; values</source>
        <translation>隐藏参数值</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>Hopf 分支</translation>
    </message>
    <message>
        <source>How long to follow orbits.</source>
        <translation>轨线的积分时长。</translation>
    </message>
    <message>
        <source>If commas are decimal commas too, save the file with semicolons between the cells.</source>
        <translation>如果逗号也用作小数点，请以分号分隔单元格保存文件。</translation>
    </message>
    <message>
        <source>If x is the independent variable, write dy/dx.</source>
        <translation>如果 x 是自变量，请写 dy/dx。</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>在 %1 中：%2</translation>
    </message>
    <message>
        <source>In Python &apos;^&apos; is no power. Write &apos;**&apos;.</source>
        <translation>在 Python 中 &apos;^&apos; 不是乘方。请写 &apos;**&apos;。</translation>
    </message>
    <message>
        <source>In a plot, Enter launches an orbit, Shift with an arrow moves its start, and Delete removes it. The arrows pan, and + and − zoom.</source>
        <translation>在图中，Enter 生成轨线，Shift 加方向键移动其初始点，Delete 将其删除。方向键平移，+ 和 − 缩放。</translation>
    </message>
    <message>
        <source>In the data %1: </source>
        <translation>在数据 %1 中：</translation>
    </message>
    <message>
        <source>In the long run the period is %1.</source>
        <translation>长期的周期为 %1。</translation>
    </message>
    <message>
        <source>In the model, %1</source>
        <translation>在模型中，%1</translation>
    </message>
    <message>
        <source>In the scene %1: </source>
        <translation>在场景 %1 中：</translation>
    </message>
    <message>
        <source>Included files are not supported.</source>
        <translation>不支持包含文件。</translation>
    </message>
    <message>
        <source>Indices and the lengths of sums keep the value %1 = %2.</source>
        <translation>下标和求和的项数固定使用 %1 = %2。</translation>
    </message>
    <message>
        <source>Integral equations are not supported.</source>
        <translation>不支持积分方程。</translation>
    </message>
    <message>
        <source>Intervene</source>
        <translation>干预</translation>
    </message>
    <message>
        <source>Intervene at this time…</source>
        <translation>在此时刻干预…</translation>
    </message>
    <message>
        <source>Isoclines</source>
        <translation>等倾线</translation>
    </message>
    <message>
        <source>It is not clear how far %1 reaches. Put its argument in brackets.</source>
        <translation>%1 的作用范围不明确。请给其自变量加上括号。</translation>
    </message>
    <message>
        <source>Jacobian for a constant history:</source>
        <translation>初始函数为常数时的 Jacobi 矩阵：</translation>
    </message>
    <message>
        <source>Jacobian:</source>
        <translation>Jacobi 矩阵：</translation>
    </message>
    <message>
        <source>Join these comparisons with &apos;and&apos;.</source>
        <translation>请用 &apos;and&apos; 连接这些比较。</translation>
    </message>
    <message>
        <source>Journal column, 85 mm</source>
        <translation>期刊单栏，85 mm</translation>
    </message>
    <message>
        <source>Journal page, 170 mm</source>
        <translation>期刊通栏，170 mm</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Keep changes</source>
        <translation>保留更改</translation>
    </message>
    <message>
        <source>Keep everything on the screen as a scene (Ctrl+K)</source>
        <translation>把屏幕上的一切存为场景（Ctrl+K）</translation>
    </message>
    <message>
        <source>Keep the document inside</source>
        <translation>内嵌文档</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言 Language(&amp;G)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>增大</translation>
    </message>
    <message>
        <source>Largest Lyapunov exponent: %1 ± %2.</source>
        <translation>最大 Lyapunov 指数：%1 ± %2。</translation>
    </message>
    <message>
        <source>Launch an orbit both ways</source>
        <translation>画出双向轨线</translation>
    </message>
    <message>
        <source>Launch orbit</source>
        <translation>画出轨线</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Leave the document out of the picture.</source>
        <translation>不在图片中嵌入文档。</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Let the readers of a web page edit the equations.</source>
        <translation>允许网页的读者编辑方程。</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Limit cycles</source>
        <translation>极限环</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线型</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Line %1: %2&apos;(t) on the right is read as %2&apos; times t. For the rate, leave out (t).</source>
        <translation>第 %1 行：右端的 %2&apos;(t) 被读作 %2&apos; 乘以 t。若指变化率，请去掉 (t)。</translation>
    </message>
    <message>
        <source>Line %1: %2/dt on the right is read as a quotient. For the rate, write %3&apos;.</source>
        <translation>第 %1 行：右端的 %2/dt 被读作商。若指变化率，请写 %3&apos;。</translation>
    </message>
    <message>
        <source>Line %1: as in XPPAUT, %2 counts as %3.</source>
        <translation>第 %1 行：与 XPPAUT 一样，%2 按 %3 计。</translation>
    </message>
    <message>
        <source>Line %1: skipped %2.</source>
        <translation>第 %1 行：已跳过 %2。</translation>
    </message>
    <message>
        <source>Line %1: skipped the start of %2, which is no variable.</source>
        <translation>第 %1 行：已跳过 %2 的初值，因为它不是变量。</translation>
    </message>
    <message>
        <source>Line %1: the (%2) at its end is read as a factor. If it numbers the equation, remove it.</source>
        <translation>第 %1 行：行末的 (%2) 被读作因子。如果它是方程编号，请删去。</translation>
    </message>
    <message>
        <source>Line %1: this fires whenever its condition is 0. XPPAUT notices that only if a step ends exactly there.</source>
        <translation>第 %1 行：只要条件为 0 就会触发。XPPAUT 只有在某一步恰好止于该处时才会察觉。</translation>
    </message>
    <message>
        <source>Lines %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>List the built-in models and their scenes.</source>
        <translation>列出内置模型及其场景。</translation>
    </message>
    <message>
        <source>List the orbit at multiples of this time.</source>
        <translation>在此时间的整数倍处列出轨线。</translation>
    </message>
    <message>
        <source>Lower end of %1</source>
        <translation>%1的下限</translation>
    </message>
    <message>
        <source>Lyapunov exponent %1: %2 ± %3</source>
        <translation>Lyapunov 指数 %1：%2 ± %3</translation>
    </message>
    <message>
        <source>Lyapunov exponents</source>
        <translation>Lyapunov 指数</translation>
    </message>
    <message>
        <source>Lyapunov exponents belong to an orbit, and there is no start.</source>
        <translation>Lyapunov 指数是针对轨线的，但现在没有初始点。</translation>
    </message>
    <message>
        <source>Lyapunov exponents: %1</source>
        <translation>Lyapunov 指数：%1</translation>
    </message>
    <message>
        <source>MODEL is a preset&apos;s name, a file, or - for standard input.</source>
        <translation>MODEL 是内置模型的名称、文件，或表示标准输入的 -。</translation>
    </message>
    <message>
        <source>Made with Ecophase, which is free software under the GNU GPL, version 3 or later.</source>
        <translation>由 Ecophase 制作。它是自由软件，采用 GNU GPL 第 3 版或更高版本。</translation>
    </message>
    <message>
        <source>Magnify here</source>
        <translation>放大此处</translation>
    </message>
    <message>
        <source>Magnify less</source>
        <translation>降低放大倍数</translation>
    </message>
    <message>
        <source>Magnify more</source>
        <translation>提高放大倍数</translation>
    </message>
    <message>
        <source>Make %1 a slider</source>
        <translation>为 %1 添加滑块</translation>
    </message>
    <message>
        <source>Make %1 sliders</source>
        <translation>为 %1 添加滑块</translation>
    </message>
    <message>
        <source>Make the changes part of the scene</source>
        <translation>把更改并入场景</translation>
    </message>
    <message>
        <source>Make the missing values sliders</source>
        <translation>为缺少的值添加滑块</translation>
    </message>
    <message>
        <source>Make type and lines larger or smaller (1).</source>
        <translation>放大或缩小文字和线条（1）。</translation>
    </message>
    <message>
        <source>Manifolds</source>
        <translation>流形</translation>
    </message>
    <message>
        <source>Manifolds are not computed with delays or with time in the equations.</source>
        <translation>方程含时滞或显含时间时不计算流形。</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>参数图</translation>
    </message>
    <message>
        <source>Map the long-term behaviour over two parameters.</source>
        <translation>绘制双参数平面上的长期行为图。</translation>
    </message>
    <message>
        <source>Markov processes are not supported.</source>
        <translation>不支持 Markov 过程。</translation>
    </message>
    <message>
        <source>Measure period, means, extremes and lags of orbits.</source>
        <translation>测量轨线的周期、均值、极值和滞后。</translation>
    </message>
    <message>
        <source>Measure the Lyapunov exponents of an orbit.</source>
        <translation>计算一条轨线的 Lyapunov 指数。</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Mode shown</source>
        <translation>显示的模式</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Model text</source>
        <translation>模型文本</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型库</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>More for %1</source>
        <translation>%1 的更多选项</translation>
    </message>
    <message>
        <source>More sliders</source>
        <translation>更多滑块</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Move inset</source>
        <translation>移动局部放大图</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>移动标签</translation>
    </message>
    <message>
        <source>Move marker</source>
        <translation>移动标记</translation>
    </message>
    <message>
        <source>Move scene</source>
        <translation>移动场景</translation>
    </message>
    <message>
        <source>Move start</source>
        <translation>移动初始点</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Multipliers at %1; the largest has the size %2.</source>
        <translation>%1 处的乘子；最大的模为 %2。</translation>
    </message>
    <message>
        <source>My work, for the desktop program</source>
        <translation>我的作业（供桌面程序打开）</translation>
    </message>
    <message>
        <source>Name a MODEL: a preset, a file, or - for standard input.</source>
        <translation>请指定 MODEL：内置模型、文件，或表示标准输入的 -。</translation>
    </message>
    <message>
        <source>Name of the orbit</source>
        <translation>轨线名称</translation>
    </message>
    <message>
        <source>Name one parameter to vary, such as --vary K=1:10.</source>
        <translation>请指定一个要变化的参数，例如 --vary K=1:10。</translation>
    </message>
    <message>
        <source>Name the folder to write into, such as -o site.</source>
        <translation>请指定要写入的文件夹，如 -o site。</translation>
    </message>
    <message>
        <source>Name the orbit…</source>
        <translation>为轨线命名…</translation>
    </message>
    <message>
        <source>Name the parameters and start values to fit with --free, such as --free a,b.</source>
        <translation>请用 --free 指定要拟合的参数和初值，例如 --free a,b。</translation>
    </message>
    <message>
        <source>Name the picture to write, such as -o figure.svg.</source>
        <translation>请指定要写入的图片，如 -o figure.svg。</translation>
    </message>
    <message>
        <source>Name two parameters to vary, such as --vary K=1:10 --vary m=0.1:1.</source>
        <translation>请指定两个要变化的参数，例如 --vary K=1:10 --vary m=0.1:1。</translation>
    </message>
    <message>
        <source>Nearby orbits drift apart, as in chaos.</source>
        <translation>邻近轨线相互分离，如同混沌。</translation>
    </message>
    <message>
        <source>Nearby orbits gather.</source>
        <translation>邻近轨线相互靠拢。</translation>
    </message>
    <message>
        <source>Nearby orbits neither part nor gather, within the error.</source>
        <translation>在误差范围内，邻近轨线既不分离也不靠拢。</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Next scene (Page Down)</source>
        <translation>下一场景（Page Down）</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>下一个：%1</translation>
    </message>
    <message>
        <source>No bifurcation was found on the branches shown.</source>
        <translation>在所示解支上未发现分支。</translation>
    </message>
    <message>
        <source>No column bears the name or label of a variable. Assign them, such as with --columns %1=%2.</source>
        <translation>没有哪一列以变量的名称或标签为标题。请指定对应关系，例如 --columns %1=%2。</translation>
    </message>
    <message>
        <source>No column of the data belongs to a variable or a helper.</source>
        <translation>数据中没有对应于变量或辅助量的列。</translation>
    </message>
    <message>
        <source>No cycle was found.</source>
        <translation>未找到周期轨。</translation>
    </message>
    <message>
        <source>No differential equation was found in it.</source>
        <translation>其中没有找到微分方程。</translation>
    </message>
    <message>
        <source>No heading bears a name or label of the model, so the columns are taken in order.</source>
        <translation>没有表头与模型中的名称或标签相符，因此按顺序使用各列。</translation>
    </message>
    <message>
        <source>No limit cycle was found. </source>
        <translation>未找到极限环。</translation>
    </message>
    <message>
        <source>No mode&apos;s &apos;where&apos; holds at the start.</source>
        <translation>在初始点，没有哪个模式的 &apos;where&apos; 成立。</translation>
    </message>
    <message>
        <source>No orbit came back to this section.</source>
        <translation>没有轨线回到此截面。</translation>
    </message>
    <message>
        <source>No orbit is selected.</source>
        <translation>未选择轨线。</translation>
    </message>
    <message>
        <source>No period was found. Over the time span:</source>
        <translation>未发现周期。在整个时间范围内：</translation>
    </message>
    <message>
        <source>No section with one coordinate was found. In the plane, name a line such as y = 1.</source>
        <translation>未找到一维截面。在平面上，请指定一条直线，例如 y = 1。</translation>
    </message>
    <message>
        <source>No values were found for which the orbit reaches all the data. Try other first guesses.</source>
        <translation>未找到能使轨线覆盖全部数据的取值。请换一组初始猜测。</translation>
    </message>
    <message>
        <source>No values were given for %1. Their sliders start at guesses.</source>
        <translation>未给出 %1 的值。相应滑块从猜测值开始。</translation>
    </message>
    <message>
        <source>No variable can die out: none is nonnegative and stays at 0 once it is there.</source>
        <translation>没有变量会灭绝：没有哪个变量是非负的且到达 0 后保持为 0。</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Noise (&apos;gill&apos;) is not supported.</source>
        <translation>不支持噪声（&apos;gill&apos;）。</translation>
    </message>
    <message>
        <source>Noise is not supported: %1.</source>
        <translation>不支持噪声：%1。</translation>
    </message>
    <message>
        <source>None was found in this view.</source>
        <translation>此视图内未找到。</translation>
    </message>
    <message>
        <source>Not sought: the equations depend on time.</source>
        <translation>未求解：方程显含时间。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Nothing can follow the case &apos;otherwise&apos;.</source>
        <translation>&apos;otherwise&apos; 之后不能再有其他情形。</translation>
    </message>
    <message>
        <source>Nothing happens between generations. Put the condition into the equation, with if(…).</source>
        <translation>世代之间不会发生任何事。请用 if(…) 把条件写进方程。</translation>
    </message>
    <message>
        <source>Nothing of its kind is defined %1 places after %2.</source>
        <translation>在 %2 之后第 %1 个位置没有定义同类的量。</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>零倾线</translation>
    </message>
    <message>
        <source>Observations, as CSV or TSV.</source>
        <translation>观测数据，CSV 或 TSV 格式。</translation>
    </message>
    <message>
        <source>Of %1 runs, with 95% intervals.</source>
        <translation>共 %1 次模拟，附 95% 置信区间。</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>可选：%1。</translation>
    </message>
    <message>
        <source>One of %1. May repeat.</source>
        <translation>可选：%1。可重复。</translation>
    </message>
    <message>
        <source>One scale for all</source>
        <translation>共用刻度</translation>
    </message>
    <message>
        <source>One variable without delays or resets cannot oscillate.</source>
        <translation>没有时滞或重置的单个变量不会振荡。</translation>
    </message>
    <message>
        <source>Only %1 equilibria are listed; narrow the view for the rest.</source>
        <translation>只列出了 %1 个平衡点；缩小视图范围可查看其余的。</translation>
    </message>
    <message>
        <source>Only %1 equilibria are shown; zoom in for the rest.</source>
        <translation>只显示了 %1 个平衡点；放大可查看其余的。</translation>
    </message>
    <message>
        <source>Only manifolds that are curves are drawn.</source>
        <translation>只绘制一维流形。</translation>
    </message>
    <message>
        <source>Only parameters and numbers may give a time or a period.</source>
        <translation>时刻或周期只能由参数和数给出。</translation>
    </message>
    <message>
        <source>Only parameters and numbers may stand here.</source>
        <translation>这里只能使用参数和数。</translation>
    </message>
    <message>
        <source>Only the first curves of cycles are shown.</source>
        <translation>只显示了最先找到的几条周期轨分支曲线。</translation>
    </message>
    <message>
        <source>Only the selected start is written, and it runs forward.</source>
        <translation>只写出了所选的初始点，且沿时间正向计算。</translation>
    </message>
    <message>
        <source>Only values that are all given at one moment can be carried over.</source>
        <translation>只能转换在同一时刻给出的值。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open it as a file to keep its axes, its sets and its start time too.</source>
        <translation>以文件方式打开，可同时保留其坐标轴、参数组和初始时刻。</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>橙色</translation>
    </message>
    <message>
        <source>Orbit %1 ends as %2 at t = %3. %4</source>
        <translation>轨线 %1 在 t = %3 处终止（%2）。%4</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>轨线</translation>
    </message>
    <message>
        <source>Orbits go %1.</source>
        <translation>轨线%1。</translation>
    </message>
    <message>
        <source>Orbits were followed, and unstable cycles up to period 8 were sought by Newton&apos;s method.</source>
        <translation>已跟踪轨道，并用 Newton 法搜索周期不超过 8 的不稳定周期轨。</translation>
    </message>
    <message>
        <source>Orbits with chance or with fixed steps run only forward.</source>
        <translation>随机轨线和固定步长的轨线只能正向计算。</translation>
    </message>
    <message>
        <source>Over all its modes and regions, the model has more than the limit of %1 operations.</source>
        <translation>所有模式和区域合计，模型的运算次数超过上限 %1。</translation>
    </message>
    <message>
        <source>P&amp;resent</source>
        <translation>演示(&amp;R)</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>侧栏</translation>
    </message>
    <message>
        <source>Panel (a) follows the slider. Choose one panel to end the comparison.</source>
        <translation>子图 (a) 跟随滑块。只选一个子图即可结束比较。</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>子图</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Parameters&apos; &amp;values</source>
        <translation>参数值(&amp;V)</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>周期 %1</translation>
    </message>
    <message>
        <source>Period, means and lags</source>
        <translation>周期、均值与滞后</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>相平面</translation>
    </message>
    <message>
        <source>Pixels for each inch on paper (200).</source>
        <translation>纸面上每英寸的像素数（200）。</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Play by itself</source>
        <translation>自动播放</translation>
    </message>
    <message>
        <source>Plot the residuals</source>
        <translation>绘制残差</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>图形</translation>
    </message>
    <message>
        <source>Point an arrow here</source>
        <translation>添加指向此处的箭头</translation>
    </message>
    <message>
        <source>Points and guides</source>
        <translation>点与辅助线</translation>
    </message>
    <message>
        <source>Powers and inverses of matrices cannot be carried over.</source>
        <translation>无法转换矩阵的幂和逆。</translation>
    </message>
    <message>
        <source>Predator–prey models to explore. Move a slider, or tap the plane to launch an orbit.</source>
        <translation>可供探索的捕食者–食饵模型。拖动滑块，或点按相平面以生成轨线。</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Predict (S) to sketch a guess, then Reveal (V).</source>
        <translation>按“预测”（S）画出猜想，再按“揭晓”（V）。</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Previous scene (Page Up)</source>
        <translation>上一场景（Page Up）</translation>
    </message>
    <message>
        <source>Print any model as a document, or in another language.</source>
        <translation>将模型输出为文档或其他语言。</translation>
    </message>
    <message>
        <source>Processes count individuals and noise moves densities, so one run cannot have both.</source>
        <translation>过程按个体计数，噪声作用于密度，因此同一次模拟中不能两者兼有。</translation>
    </message>
    <message>
        <source>Profile of</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>Profile of an expression</source>
        <translation>表达式的剖面</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Progress of the analysis</source>
        <translation>分析进度</translation>
    </message>
    <message>
        <source>Progress of the fit</source>
        <translation>拟合进度</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫色</translation>
    </message>
    <message>
        <source>Put the label back</source>
        <translation>把标签放回原处</translation>
    </message>
    <message>
        <source>Put this plot into the picture</source>
        <translation>把此图放入图片</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>Random runs for each start.</source>
        <translation>每个初始点的随机模拟次数。</translation>
    </message>
    <message>
        <source>Read as %1: %2</source>
        <translation>按 %1 读取时：%2</translation>
    </message>
    <message>
        <source>Read from %1.</source>
        <translation>已从 %1 读入。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>恢复未保存的工作</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Refining…</source>
        <translation>正在细化…</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Relative error of a step (1e-8).</source>
        <translation>每步的相对误差（1e-8）。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove data</source>
        <translation>移除数据</translation>
    </message>
    <message>
        <source>Remove the arrow</source>
        <translation>移除箭头</translation>
    </message>
    <message>
        <source>Rename lesson</source>
        <translation>重命名课程</translation>
    </message>
    <message>
        <source>Replace this scene by what is on the screen</source>
        <translation>用屏幕上的内容替换此场景</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>重置 %1</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>重置视图</translation>
    </message>
    <message>
        <source>Resets (&apos;when&apos;, &apos;upon&apos;, &apos;at&apos; and &apos;every&apos;)</source>
        <translation>重置（&apos;when&apos;、&apos;upon&apos;、&apos;at&apos; 和 &apos;every&apos;）</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Residuals need an orbit and the layer of data. Drop a CSV file on the window.</source>
        <translation>残差需要一条轨线和数据图层。请把 CSV 文件拖到窗口上。</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Return map</source>
        <translation>回归映射</translation>
    </message>
    <message>
        <source>Return to</source>
        <translation>回归截面</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>揭晓</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Revert equations</source>
        <translation>还原方程</translation>
    </message>
    <message>
        <source>Revert scene</source>
        <translation>还原场景</translation>
    </message>
    <message>
        <source>Rewrite</source>
        <translation>改写</translation>
    </message>
    <message>
        <source>Rewrite it</source>
        <translation>改写</translation>
    </message>
    <message>
        <source>Rightmost characteristic roots at %1.</source>
        <translation>%1 处最右侧的特征根。</translation>
    </message>
    <message>
        <source>Rightmost characteristic roots:</source>
        <translation>最右侧的特征根：</translation>
    </message>
    <message>
        <source>Row %1 holds only text, and is left out.</source>
        <translation>第 %1 行只有文本，已略去。</translation>
    </message>
    <message>
        <source>Row %1 needs one value for each heading.</source>
        <translation>第 %1 行需要为每个表头给出一个值。</translation>
    </message>
    <message>
        <source>Row %1, column %2 holds no number.</source>
        <translation>第 %1 行第 %2 列不是数。</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>第 %1 行，第 %2 列：%3</translation>
    </message>
    <message>
        <source>Runge–Kutta</source>
        <translation>Runge–Kutta 法</translation>
    </message>
    <message>
        <source>Runs need a start. Click in the plane.</source>
        <translation>模拟需要初始点。请在平面上单击。</translation>
    </message>
    <message>
        <source>Saddle manifolds</source>
        <translation>鞍点的流形</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Save figure</source>
        <translation>保存图形</translation>
    </message>
    <message>
        <source>Save the picture as a file</source>
        <translation>把图片保存为文件</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>要先保存更改吗？</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>已保存。</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>Scene changed</source>
        <translation>场景已更改</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Section: %1.</source>
        <translation>截面：%1。</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>参见 --help。</translation>
    </message>
    <message>
        <source>Select equilibrium</source>
        <translation>选择平衡点</translation>
    </message>
    <message>
        <source>Select orbit</source>
        <translation>选择轨线</translation>
    </message>
    <message>
        <source>Select the &amp;next</source>
        <translation>选择下一条(&amp;N)</translation>
    </message>
    <message>
        <source>Series of</source>
        <translation>序列来自</translation>
    </message>
    <message>
        <source>Set parameters. May repeat.</source>
        <translation>设置参数。可重复。</translation>
    </message>
    <message>
        <source>Set the view; add :log for a logarithmic axis. May repeat.</source>
        <translation>设置视图；加 :log 表示对数轴。可重复。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Shade</source>
        <translation>着色</translation>
    </message>
    <message>
        <source>Shade the plane by an expression.</source>
        <translation>按表达式的值为平面着色。</translation>
    </message>
    <message>
        <source>Shaded expression</source>
        <translation>表达式着色</translation>
    </message>
    <message>
        <source>Shaded: %1, blank where it is 0.</source>
        <translation>着色：%1，为 0 处留白。</translation>
    </message>
    <message>
        <source>Share in %</source>
        <translation>比例（%）</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Show its eigenvalues</source>
        <translation>显示其特征值</translation>
    </message>
    <message>
        <source>Show or hide the equations</source>
        <translation>显示或隐藏方程</translation>
    </message>
    <message>
        <source>Show the data and select an orbit to compare them.</source>
        <translation>显示数据并选择一条轨线即可比较。</translation>
    </message>
    <message>
        <source>Show the parameters&apos; values</source>
        <translation>显示参数值</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Show this scene earlier</source>
        <translation>提前显示此场景</translation>
    </message>
    <message>
        <source>Show this scene later</source>
        <translation>推后显示此场景</translation>
    </message>
    <message>
        <source>Show when presenting</source>
        <translation>演示时显示</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>侧栏</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>草图</translation>
    </message>
    <message>
        <source>Skipped settings that have no use here: %1.</source>
        <translation>已跳过此处用不到的设置：%1。</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>天蓝</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>幻灯片，16:9</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实线</translation>
    </message>
    <message>
        <source>Some of the numbered files exist. Replace them?</source>
        <translation>部分带编号的文件已存在。要替换吗？</translation>
    </message>
    <message>
        <source>Some stabilities are uncertain: the search for characteristic roots ran out of budget.</source>
        <translation>部分稳定性不确定：特征根的搜索用尽了计算限额。</translation>
    </message>
    <message>
        <source>Sought among the solutions that repeat with the forcing.</source>
        <translation>已在随外部驱动重复的解中搜索。</translation>
    </message>
    <message>
        <source>Sought on return maps around the equilibria near the view.</source>
        <translation>已在视图附近各平衡点周围的回归映射上搜索。</translation>
    </message>
    <message>
        <source>Sought on the return maps of mode entries and resets.</source>
        <translation>已在进入模式和重置处的回归映射上搜索。</translation>
    </message>
    <message>
        <source>Sought round each focus and where orbits settle; other unstable cycles can be missed.</source>
        <translation>已在每个焦点周围和轨线的归宿处搜索；其他不稳定极限环可能被遗漏。</translation>
    </message>
    <message>
        <source>Sought where orbits settle.</source>
        <translation>已在轨线的归宿处搜索。</translation>
    </message>
    <message>
        <source>Special functions are not supported: %1.</source>
        <translation>不支持特殊函数：%1。</translation>
    </message>
    <message>
        <source>Spread of the runs</source>
        <translation>模拟结果的分布</translation>
    </message>
    <message>
        <source>Stable cycle: period %1, multiplier %2</source>
        <translation>稳定极限环：周期 %1，乘子 %2</translation>
    </message>
    <message>
        <source>Stable manifolds are not computed with modes or resets.</source>
        <translation>含模式或重置时不计算稳定流形。</translation>
    </message>
    <message>
        <source>Start from this scene.</source>
        <translation>从此场景开始。</translation>
    </message>
    <message>
        <source>Start of %1</source>
        <translation>%1 的初值</translation>
    </message>
    <message>
        <source>Start this scene again</source>
        <translation>重新开始此场景</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Step of the methods</source>
        <translation>各方法的步长</translation>
    </message>
    <message>
        <source>Steps of %1.</source>
        <translation>步长 %1。</translation>
    </message>
    <message>
        <source>Still computing…</source>
        <translation>仍在计算…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stop computing</source>
        <translation>停止计算</translation>
    </message>
    <message>
        <source>Stop or resume the analysis</source>
        <translation>停止或继续分析</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>结束演示</translation>
    </message>
    <message>
        <source>Stopped before it was complete.</source>
        <translation>未完成即已停止。</translation>
    </message>
    <message>
        <source>Students may edit the equations</source>
        <translation>学生可以编辑方程</translation>
    </message>
    <message>
        <source>Sum of squares %1.</source>
        <translation>平方和 %1。</translation>
    </message>
    <message>
        <source>Sum of squares: %1</source>
        <translation>平方和：%1</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.tab *.dat *.txt);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.tab *.dat *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Take steps of --step by one of %1.</source>
        <translation>以 --step 为步长，使用下列方法之一：%1。</translation>
    </message>
    <message>
        <source>The &amp;first five minutes</source>
        <translation>五分钟入门(&amp;F)</translation>
    </message>
    <message>
        <source>The LaTeX command \%1 cannot be carried over.</source>
        <translation>无法转换 LaTeX 命令 \%1。</translation>
    </message>
    <message>
        <source>The argument %1 is named twice.</source>
        <translation>自变量 %1 出现了两次。</translation>
    </message>
    <message>
        <source>The assumption %1 does not hold.</source>
        <translation>假设 %1 不成立。</translation>
    </message>
    <message>
        <source>The assumption %1 does not hold: %2.</source>
        <translation>假设 %1 不成立：%2。</translation>
    </message>
    <message>
        <source>The budget allowed only %1 runs.</source>
        <translation>计算限额只够进行 %1 次模拟。</translation>
    </message>
    <message>
        <source>The budget of %1 events ran out.</source>
        <translation>%1 个事件的限额已用尽。</translation>
    </message>
    <message>
        <source>The budget of %1 events ran out: there are too many individuals to follow one by one for so long.</source>
        <translation>%1 个事件的限额已用尽：个体太多，无法逐个跟踪这么久。</translation>
    </message>
    <message>
        <source>The budget of %1 steps ran out.</source>
        <translation>%1 步的限额已用尽。</translation>
    </message>
    <message>
        <source>The budget of events ran out.</source>
        <translation>事件限额已用尽。</translation>
    </message>
    <message>
        <source>The budget of steps ran out.</source>
        <translation>步数限额已用尽。</translation>
    </message>
    <message>
        <source>The choices are: %1.</source>
        <translation>可选项：%1。</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>The code cannot be read from %1 on.</source>
        <translation>从 %1 起无法读取代码。</translation>
    </message>
    <message>
        <source>The column %1 belongs to no variable, and is not used.</source>
        <translation>列 %1 不对应任何变量，未被使用。</translation>
    </message>
    <message>
        <source>The column for each variable or helper.</source>
        <translation>每个变量或辅助量对应的列。</translation>
    </message>
    <message>
        <source>The cycles born at %1 could not be followed.</source>
        <translation>在 %1 处产生的周期轨无法延拓。</translation>
    </message>
    <message>
        <source>The cycles near %1 did not pass their check, and are left out.</source>
        <translation>%1 附近的周期轨未通过检验，已略去。</translation>
    </message>
    <message>
        <source>The data can hardly tell %1 apart: a change in one makes up for a change in another.</source>
        <translation>数据很难区分 %1：一个的变化可由另一个的变化抵消。</translation>
    </message>
    <message>
        <source>The data cannot tell %1 apart: other values of them fit just as well. Hold one of them fixed.</source>
        <translation>数据无法区分 %1：它们取别的值也拟合得一样好。请固定其中一个。</translation>
    </message>
    <message>
        <source>The data have no headings, so the columns are taken as the time and then the variables.</source>
        <translation>数据没有表头，因此各列依次视为时间和各变量。</translation>
    </message>
    <message>
        <source>The data have too few values after the start for %1 unknowns.</source>
        <translation>初始时刻之后的数据太少，不足以确定 %1 个未知量。</translation>
    </message>
    <message>
        <source>The data need a column of times and at least one more of numbers.</source>
        <translation>数据需要一列时间和至少一列数值。</translation>
    </message>
    <message>
        <source>The data need rows at two different times, and %1 has fewer.</source>
        <translation>数据需要两个不同时刻的行，而 %1 中不足两个。</translation>
    </message>
    <message>
        <source>The dates are read as days from the first.</source>
        <translation>日期已换算为距第一个日期的天数。</translation>
    </message>
    <message>
        <source>The dates are read as years.</source>
        <translation>日期已换算为年。</translation>
    </message>
    <message>
        <source>The delayed helper %1</source>
        <translation>带时滞的辅助量 %1</translation>
    </message>
    <message>
        <source>The document has no [[data]] named %1.</source>
        <translation>文档中没有名为 %1 的 [[data]]。</translation>
    </message>
    <message>
        <source>The document would be %1. Delete some orbits, scenes or data.</source>
        <translation>文档将%1。请删除一些轨线、场景或数据。</translation>
    </message>
    <message>
        <source>The environment %1 cannot be carried over. Write an equation for each variable.</source>
        <translation>无法转换环境 %1。请为每个变量写一个方程。</translation>
    </message>
    <message>
        <source>The equations depend on time, so equilibria are not sought.</source>
        <translation>方程显含时间，因此不求平衡点。</translation>
    </message>
    <message>
        <source>The equations have no value just beyond this point.</source>
        <translation>一过此点，方程便无定义。</translation>
    </message>
    <message>
        <source>The equations of %1 hold everywhere.</source>
        <translation>处处使用 %1 的方程。</translation>
    </message>
    <message>
        <source>The export is saved.</source>
        <translation>导出已保存。</translation>
    </message>
    <message>
        <source>The expression cannot be read from %1 on.</source>
        <translation>从 %1 起无法读取表达式。</translation>
    </message>
    <message>
        <source>The expression ends too early.</source>
        <translation>表达式不完整。</translation>
    </message>
    <message>
        <source>The expression has no value at this point.</source>
        <translation>表达式在此点无定义。</translation>
    </message>
    <message>
        <source>The expression is nested too deeply.</source>
        <translation>表达式嵌套太深。</translation>
    </message>
    <message>
        <source>The expression is too long.</source>
        <translation>表达式太长。</translation>
    </message>
    <message>
        <source>The field has no derivative here, so there are no eigenvalues.</source>
        <translation>向量场在此处不可微，因此没有特征值。</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>图形已复制到剪贴板。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>The file is %1.</source>
        <translation>文件%1。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>文件超过 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>The file is longer than the limit of %1 KiB.</source>
        <translation>文件超过 %1 KiB 的上限。</translation>
    </message>
    <message>
        <source>The file is not UTF-8; its comments were read as %1.</source>
        <translation>文件不是 UTF-8 编码；其中的注释已按 %1 读取。</translation>
    </message>
    <message>
        <source>The file is not UTF-8; its words were read as %1.</source>
        <translation>文件不是 UTF-8 编码；其中的文字已按 %1 读取。</translation>
    </message>
    <message>
        <source>The file to write: .png, .svg, .pdf, .html, or .gif for a film of time or of --vary.</source>
        <translation>要写入的文件：.png、.svg、.pdf、.html，或 .gif（随时间或 --vary 变化的动画）。</translation>
    </message>
    <message>
        <source>The film could not be encoded as GIF.</source>
        <translation>无法将动画编码为 GIF。</translation>
    </message>
    <message>
        <source>The fit was stopped, since the scene changed.</source>
        <translation>场景已改变，拟合因此停止。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>无法创建文件夹 %1。</translation>
    </message>
    <message>
        <source>The folder to write into.</source>
        <translation>要写入的文件夹。</translation>
    </message>
    <message>
        <source>The forcing is too fast for nullclines over this time span; show a shorter one.</source>
        <translation>外部驱动太快，无法在此时间范围内画零倾线；请缩短时间范围。</translation>
    </message>
    <message>
        <source>The formula ends too early.</source>
        <translation>公式不完整。</translation>
    </message>
    <message>
        <source>The function %1 is not defined in this text, and is none that can be carried over.</source>
        <translation>函数 %1 在此文本中没有定义，也不是可以转换的函数。</translation>
    </message>
    <message>
        <source>The function %1 is not defined in this text, and with these arguments is none that can be carried over.</source>
        <translation>函数 %1 在此文本中没有定义，带这些参数时也无法转换。</translation>
    </message>
    <message>
        <source>The function gives %1 rates, but the start has %2 values.</source>
        <translation>此函数给出 %1 个变化率，但初值有 %2 个。</translation>
    </message>
    <message>
        <source>The function gives %1 rates.</source>
        <translation>此函数给出 %1 个变化率。</translation>
    </message>
    <message>
        <source>The function gives a matrix, not a list of rates.</source>
        <translation>此函数返回矩阵，而不是变化率的列表。</translation>
    </message>
    <message>
        <source>The function that is handed to %1 is not in this text. Paste it too.</source>
        <translation>传给 %1 的函数不在此文本中。请一并粘贴。</translation>
    </message>
    <message>
        <source>The index %1 is no usable number.</source>
        <translation>下标 %1 不是可用的数。</translation>
    </message>
    <message>
        <source>The index %1 lies outside a list of %2.</source>
        <translation>下标 %1 超出了长度为 %2 的列表。</translation>
    </message>
    <message>
        <source>The index %1 lies outside the list.</source>
        <translation>下标 %1 超出了列表范围。</translation>
    </message>
    <message>
        <source>The index [%1] of a name becomes negative.</source>
        <translation>名称的下标 [%1] 变成了负数。</translation>
    </message>
    <message>
        <source>The language of messages: %1.</source>
        <translation>消息的语言：%1。</translation>
    </message>
    <message>
        <source>The language: %1.</source>
        <translation>目标语言：%1。</translation>
    </message>
    <message>
        <source>The last change could not be computed.</source>
        <translation>无法计算最近一次更改。</translation>
    </message>
    <message>
        <source>The layers to draw: %1.</source>
        <translation>要绘制的图层：%1。</translation>
    </message>
    <message>
        <source>The length of %1 is not known. Paste the start values and the call of the solver too.</source>
        <translation>不知道 %1 的长度。请一并粘贴初值和对求解器的调用。</translation>
    </message>
    <message>
        <source>The line ends too early.</source>
        <translation>此行不完整。</translation>
    </message>
    <message>
        <source>The list has nothing named %1.</source>
        <translation>列表中没有名为 %1 的项。</translation>
    </message>
    <message>
        <source>The model &amp;language</source>
        <translation>模型语言(&amp;L)</translation>
    </message>
    <message>
        <source>The model depends on time in a way that does not repeat, so it has no long run to examine.</source>
        <translation>模型对时间的依赖不是周期的，因此没有可考察的长期行为。</translation>
    </message>
    <message>
        <source>The model gives &apos;e&apos; no value, so it is Euler&apos;s number, 2.718. If it is a parameter, give it a value.</source>
        <translation>模型没有给 &apos;e&apos; 赋值，因此它是自然常数 2.718。如果它是参数，请给它赋值。</translation>
    </message>
    <message>
        <source>The model has no chance in it. Add a line such as &apos;noise %1 = 0.1&apos;, or write it with &apos;process&apos; lines.</source>
        <translation>模型中没有随机性。请加一行，如 &apos;noise %1 = 0.1&apos;，或用 &apos;process&apos; 行来写模型。</translation>
    </message>
    <message>
        <source>The model has no parameter to vary.</source>
        <translation>模型没有可变化的参数。</translation>
    </message>
    <message>
        <source>The model is on the clipboard as %1.</source>
        <translation>模型已以 %1 形式复制到剪贴板。</translation>
    </message>
    <message>
        <source>The model&apos;s text is longer than the limit of %1 KiB.</source>
        <translation>模型文本超过 %1 KiB 的上限。</translation>
    </message>
    <message>
        <source>The name %1 is used twice.</source>
        <translation>名称 %1 用了两次。</translation>
    </message>
    <message>
        <source>The names and the order of the variables are not known. Paste the start values too.</source>
        <translation>不知道变量的名称和顺序。请一并粘贴初值。</translation>
    </message>
    <message>
        <source>The network %1 is not supported.</source>
        <translation>不支持网络 %1。</translation>
    </message>
    <message>
        <source>The noise %1 drives two equations; here each has a noise of its own.</source>
        <translation>噪声 %1 驱动了两个方程；这里每个方程各有自己的噪声。</translation>
    </message>
    <message>
        <source>The noise %1 must enter the equations as a term with a factor.</source>
        <translation>噪声 %1 必须以带系数的一项进入方程。</translation>
    </message>
    <message>
        <source>The number %1 is too large or too small to compute with.</source>
        <translation>数 %1 太大或太小，无法计算。</translation>
    </message>
    <message>
        <source>The number %1 is too large or too small.</source>
        <translation>数 %1 太大或太小。</translation>
    </message>
    <message>
        <source>The numbers do not fill this matrix.</source>
        <translation>这些数不能恰好填满此矩阵。</translation>
    </message>
    <message>
        <source>The orbit ends at t = %1 (%2).</source>
        <translation>轨线在 t = %1 处终止（%2）。</translation>
    </message>
    <message>
        <source>The orbit has no defined continuation: its resets set each other off with no time passing.</source>
        <translation>轨线没有确定的延续：各重置在同一时刻相互触发。</translation>
    </message>
    <message>
        <source>The orbit has no defined continuation: the modes %1 hand it to each other with no time passing.</source>
        <translation>轨线没有确定的延续：模式 %1 在同一时刻来回切换。</translation>
    </message>
    <message>
        <source>The orbit has not started by then.</source>
        <translation>那时轨线还没有开始。</translation>
    </message>
    <message>
        <source>The orbit is too short to measure.</source>
        <translation>轨线太短，无法测量。</translation>
    </message>
    <message>
        <source>The orbit leaves all bounds, or the map has no derivative, in generation %1.</source>
        <translation>在第 %1 代，轨道趋于无穷，或映射不可导。</translation>
    </message>
    <message>
        <source>The orbit misses %1 of the values.</source>
        <translation>轨线未能覆盖其中 %1 个值。</translation>
    </message>
    <message>
        <source>The orbit&apos;s interventions are left out.</source>
        <translation>轨线上的干预已略去。</translation>
    </message>
    <message>
        <source>The parameter %1, which a region replaces,</source>
        <translation>被某个区域替换的参数 %1</translation>
    </message>
    <message>
        <source>The parameter of the diagram and the map</source>
        <translation>分支图和参数图的参数</translation>
    </message>
    <message>
        <source>The parameters and variables whose values to fit.</source>
        <translation>要拟合其值的参数和变量。</translation>
    </message>
    <message>
        <source>The period of &apos;every&apos; must be above 0.</source>
        <translation>&apos;every&apos; 的周期必须大于 0。</translation>
    </message>
    <message>
        <source>The period of an angle must be above 0.</source>
        <translation>角变量的周期必须大于 0。</translation>
    </message>
    <message>
        <source>The picture could not be encoded as PNG.</source>
        <translation>无法将图片编码为 PNG。</translation>
    </message>
    <message>
        <source>The player is damaged. In Ecophase&apos;s source folder, run: packaging/player</source>
        <translation>播放器已损坏。请在 Ecophase 的源代码文件夹中运行：packaging/player</translation>
    </message>
    <message>
        <source>The portrait follows as you type.</source>
        <translation>相图随输入即时更新。</translation>
    </message>
    <message>
        <source>The range from %1 to %2 cannot be logarithmic: it must lie above 0.</source>
        <translation>从 %1 到 %2 的范围不能取对数刻度：它必须大于 0。</translation>
    </message>
    <message>
        <source>The range from %1 to %2 is empty.</source>
        <translation>从 %1 到 %2 的范围是空的。</translation>
    </message>
    <message>
        <source>The range from %1 to %2 is reversed: write the smaller end first.</source>
        <translation>从 %1 到 %2 的范围写反了：请先写较小的一端。</translation>
    </message>
    <message>
        <source>The range from %1 to %2 is too wide or too narrow to compute with.</source>
        <translation>从 %1 到 %2 的范围太宽或太窄，无法计算。</translation>
    </message>
    <message>
        <source>The rate of %1 fell below 0, and counted as 0.</source>
        <translation>%1 的速率降到了 0 以下，已按 0 计。</translation>
    </message>
    <message>
        <source>The rate of a process has no finite value here.</source>
        <translation>某个过程的速率在此处没有有限值。</translation>
    </message>
    <message>
        <source>The regions are written as conditions. Other solvers cannot slide along their borders.</source>
        <translation>区域已写成条件。其他求解器无法沿其边界滑动。</translation>
    </message>
    <message>
        <source>The resolution must be from 10 to 4800 dots per inch.</source>
        <translation>分辨率须为每英寸 10 至 4800 点。</translation>
    </message>
    <message>
        <source>The results are withheld until Reveal (V).</source>
        <translation>按“揭晓”（V）后才显示结果。</translation>
    </message>
    <message>
        <source>The scene opens without its orbits and results, until Reveal (V)</source>
        <translation>场景打开时不显示轨线和结果，直到按“揭晓”（V）</translation>
    </message>
    <message>
        <source>The search ended before it reached a minimum, so no errors are given.</source>
        <translation>搜索在到达极小值之前结束，因此不给出误差。</translation>
    </message>
    <message>
        <source>The search ended before it reached a minimum. Fit again, or tick fewer.</source>
        <translation>搜索在到达极小值之前结束。请再次拟合，或少勾选几项。</translation>
    </message>
    <message>
        <source>The search found no isolated equilibrium and no cycle in this view.</source>
        <translation>在此视图内未找到孤立平衡点或周期轨。</translation>
    </message>
    <message>
        <source>The second parameter of the map</source>
        <translation>参数图的第二个参数</translation>
    </message>
    <message>
        <source>The section %1 is neither a mode nor a line such as y = 1.</source>
        <translation>截面 %1 既不是模式，也不是 y = 1 这样的直线。</translation>
    </message>
    <message>
        <source>The seed and the number of runs cannot be below 0.</source>
        <translation>随机数种子和模拟次数不能小于 0。</translation>
    </message>
    <message>
        <source>The seed of the random numbers (1).</source>
        <translation>随机数种子（1）。</translation>
    </message>
    <message>
        <source>The selected orbit shows here.</source>
        <translation>所选轨线将显示在这里。</translation>
    </message>
    <message>
        <source>The share of %1 that is culled must be from 0 to 1.</source>
        <translation>%1 的捕杀比例必须在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>The start of %1 is not a finite number.</source>
        <translation>%1 的初值不是有限的数。</translation>
    </message>
    <message>
        <source>The state %1 must be left open for %2 to be its rate. Paste the whole function.</source>
        <translation>状态 %1 必须未被赋值，%2 才能是它的变化率。请粘贴整个函数。</translation>
    </message>
    <message>
        <source>The step must be above 0.</source>
        <translation>步长必须大于 0。</translation>
    </message>
    <message>
        <source>The table %1</source>
        <translation>表 %1</translation>
    </message>
    <message>
        <source>The table is saved.</source>
        <translation>表格已保存。</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 can be read only if the model is opened from a file.</source>
        <translation>只有从文件打开模型时才能读取表文件 %1。</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 cannot be used. %2</source>
        <translation>无法使用表文件 %1。%2</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 has no number as its entry %2 of %3.</source>
        <translation>表文件 %1 的第 %2 项（共 %3 项）不是数。</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 must begin with the number of points and the two ends.</source>
        <translation>表文件 %1 必须以点数和两个端点开头。</translation>
    </message>
    <message>
        <source>The table&apos;s file %1 must lie beside the model, and be named without a folder.</source>
        <translation>表文件 %1 必须与模型放在一起，且文件名不带文件夹。</translation>
    </message>
    <message>
        <source>The text scale must be from 0.3 to 3.</source>
        <translation>文字比例须为 0.3 至 3。</translation>
    </message>
    <message>
        <source>The time to follow an orbit must be a finite number, 0 or more.</source>
        <translation>轨线的积分时长必须是不小于 0 的有限数。</translation>
    </message>
    <message>
        <source>The time to follow orbits must be above 0 and below 1e100.</source>
        <translation>轨线的积分时长必须大于 0 且小于 1e100。</translation>
    </message>
    <message>
        <source>The times cannot be used. %1</source>
        <translation>这些时间无法使用。%1</translation>
    </message>
    <message>
        <source>The two branches give different kinds of value.</source>
        <translation>两个分支给出的值类型不同。</translation>
    </message>
    <message>
        <source>The values of a start must all be given at the same %1.</source>
        <translation>一个初始点的各个值必须在同一个 %1 处给出。</translation>
    </message>
    <message>
        <source>The variables on the axes.</source>
        <translation>坐标轴上的变量。</translation>
    </message>
    <message>
        <source>The web page then has an editor</source>
        <translation>网页中将带有编辑器</translation>
    </message>
    <message>
        <source>The whole lesson, live, in one file for any browser. It works offline.</source>
        <translation>整个交互式课程存为一个文件，可用任何浏览器打开，无需联网。</translation>
    </message>
    <message>
        <source>The window and pictures need a part of Ecophase that cannot be started: %1. Install Ecophase again.</source>
        <translation>窗口和图片所需的 Ecophase 组件无法启动：%1。请重新安装 Ecophase。</translation>
    </message>
    <message>
        <source>The window cannot be opened on this display. Under Wayland it needs Qt&apos;s plugin for that, which on Debian is the package qt6-wayland.</source>
        <translation>无法在此显示器上打开窗口。Wayland 下需要 Qt 的相应插件，在 Debian 中是软件包 qt6-wayland。</translation>
    </message>
    <message>
        <source>There are %1 more.</source>
        <translation>另有 %1 个。</translation>
    </message>
    <message>
        <source>There are %1 names for %2 values.</source>
        <translation>有 %1 个名称，却有 %2 个值。</translation>
    </message>
    <message>
        <source>There are more than 100 branches; the rest are left out.</source>
        <translation>解支超过 100 条；其余的已略去。</translation>
    </message>
    <message>
        <source>There are more than 40 branches of cycles; the rest are left out.</source>
        <translation>周期解支超过 40 条；其余的已略去。</translation>
    </message>
    <message>
        <source>There are no data. Give them with --data, such as --data counts.csv.</source>
        <translation>没有数据。请用 --data 给出，例如 --data counts.csv。</translation>
    </message>
    <message>
        <source>There are no more values than unknowns, so no errors can be given.</source>
        <translation>数据个数不多于未知量个数，因此无法给出误差。</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>没有可选项。</translation>
    </message>
    <message>
        <source>There are up to three axes; the second is a variable, and with one variable the first is t.</source>
        <translation>最多有三个坐标轴；第二个是变量，只有一个变量时第一个是 t。</translation>
    </message>
    <message>
        <source>There is no display for the window. The commands need none: see --help.</source>
        <translation>没有可显示窗口的显示器。命令不需要显示器：见 --help。</translation>
    </message>
    <message>
        <source>There is no orbit to fit.</source>
        <translation>没有可拟合的轨线。</translation>
    </message>
    <message>
        <source>There is no row with a time and a value. The data need two columns of numbers.</source>
        <translation>没有同时含时间和数值的行。数据需要两列数。</translation>
    </message>
    <message>
        <source>There is no start. Give one with --from, such as --from %1=1.</source>
        <translation>没有初始点。请用 --from 给出，例如 --from %1=1。</translation>
    </message>
    <message>
        <source>There is no such file beside the model, or it is a link that leads elsewhere.</source>
        <translation>模型旁没有这个文件，或者它是指向别处的链接。</translation>
    </message>
    <message>
        <source>There is no such file or preset.</source>
        <translation>没有这个文件或内置模型。</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>内存不足，无法生成此尺寸的图片。</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>There may be at most %1 runs in all.</source>
        <translation>模拟总次数最多为 %1。</translation>
    </message>
    <message>
        <source>These are the last equations that worked.</source>
        <translation>这是最近一次可用的方程。</translation>
    </message>
    <message>
        <source>These assignments are too long once written out.</source>
        <translation>这些赋值展开后太长。</translation>
    </message>
    <message>
        <source>These lists differ in shape.</source>
        <translation>这些列表的形状不同。</translation>
    </message>
    <message>
        <source>Third axis</source>
        <translation>第三轴</translation>
    </message>
    <message>
        <source>This %1 closes nothing.</source>
        <translation>这个 %1 没有与之配对的左括号。</translation>
    </message>
    <message>
        <source>This %1 is never closed.</source>
        <translation>这个 %1 没有闭合。</translation>
    </message>
    <message>
        <source>This &apos;|&apos; is never closed.</source>
        <translation>这个 &apos;|&apos; 没有闭合。</translation>
    </message>
    <message>
        <source>This build of Ecophase lacks the translations for %1.</source>
        <translation>此 Ecophase 版本缺少 %1 的翻译。</translation>
    </message>
    <message>
        <source>This cannot be assigned to.</source>
        <translation>不能对它赋值。</translation>
    </message>
    <message>
        <source>This character is in an old code page, such as Windows-1252 or -1251, and the file does not say which. Save it as UTF-8.</source>
        <translation>此字符使用旧式代码页（如 Windows-1252 或 -1251），而文件未指明是哪一种。请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>This chart is for differential equations. For generations, see the eigenvalues.</source>
        <translation>此图用于微分方程。离散世代模型请看特征值。</translation>
    </message>
    <message>
        <source>This derivative is by %1, but the one on line %2 is by %3. A model has one independent variable.</source>
        <translation>此导数是对 %1 求的，而第 %2 行的是对 %3 求的。模型只能有一个自变量。</translation>
    </message>
    <message>
        <source>This document has format %1, and this version of Ecophase reads format %2 and earlier. Open it with a newer version.</source>
        <translation>此文档的格式为 %1，而此版本的 Ecophase 只能读取格式 %2 及更早的格式。请用较新的版本打开。</translation>
    </message>
    <message>
        <source>This equation cannot be solved for %1&apos;: %2</source>
        <translation>无法从此方程解出 %1&apos;：%2</translation>
    </message>
    <message>
        <source>This formula is too long. Split it with helpers.</source>
        <translation>此公式太长。请用辅助量拆分。</translation>
    </message>
    <message>
        <source>This function does not take the time and the state.</source>
        <translation>此函数不以时间和状态为参数。</translation>
    </message>
    <message>
        <source>This generation lies beyond the next: a model cannot look ahead.</source>
        <translation>此世代在下一代之后：模型不能预知未来。</translation>
    </message>
    <message>
        <source>This is a differential equation, but the model has generations. Write it as %1(t+1) = …</source>
        <translation>这是微分方程，但模型是离散世代的。请写成 %1(t+1) = …</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>This is a terminal&apos;s colour code (an escape character). Copy the text again without colours.</source>
        <translation>这是终端的颜色代码（转义字符）。请不带颜色重新复制文本。</translation>
    </message>
    <message>
        <source>This is circular, or too large once its definitions are written out.</source>
        <translation>此处有循环定义，或代入定义后过于庞大。</translation>
    </message>
    <message>
        <source>This is not a finite number below 1e100.</source>
        <translation>这不是小于 1e100 的有限数。</translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation>这不是有限的数。</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>这不是文本文件。</translation>
    </message>
    <message>
        <source>This is not available for this kind of model.</source>
        <translation>此类模型不支持此功能。</translation>
    </message>
    <message>
        <source>This is too long once it is written out.</source>
        <translation>展开后太长。</translation>
    </message>
    <message>
        <source>This is too long once its sums are written out.</source>
        <translation>展开求和后太长。</translation>
    </message>
    <message>
        <source>This lag is negative: a model cannot look ahead. For a product, write %1*(…).</source>
        <translation>此时滞为负：模型不能预知未来。若是乘积，请写 %1*(…)。</translation>
    </message>
    <message>
        <source>This line cannot be read.</source>
        <translation>无法读取此行。</translation>
    </message>
    <message>
        <source>This list is too large to be part of a model.</source>
        <translation>此列表太大，不能作为模型的一部分。</translation>
    </message>
    <message>
        <source>This looks like %1.</source>
        <translation>这看起来是 %1。</translation>
    </message>
    <message>
        <source>This map changes with time, so its cycles and attractors are not sought.</source>
        <translation>此映射随时间变化，因此不求其周期轨和吸引子。</translation>
    </message>
    <message>
        <source>This needs a smooth equilibrium of two variables without delays.</source>
        <translation>需要无时滞二维系统的光滑平衡点。</translation>
    </message>
    <message>
        <source>This needs an equilibrium at which the field has a derivative.</source>
        <translation>需要一个向量场在该处可微的平衡点。</translation>
    </message>
    <message>
        <source>This picture carries no document. Only a PNG or SVG exported with its document can be opened.</source>
        <translation>此图片不含文档。只能打开连同文档一起导出的 PNG 或 SVG。</translation>
    </message>
    <message>
        <source>This population cannot be negative.</source>
        <translation>此种群数量不能为负。</translation>
    </message>
    <message>
        <source>This product of matrices cannot be carried over.</source>
        <translation>无法转换此矩阵乘积。</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>此引号没有闭合。</translation>
    </message>
    <message>
        <source>This scene</source>
        <translation>当前场景</translation>
    </message>
    <message>
        <source>This sequence is too long, or its ends are not fixed.</source>
        <translation>此序列太长，或其端点不固定。</translation>
    </message>
    <message>
        <source>This translation is model-made, and no native speaker has reviewed it yet.</source>
        <translation>本译文由语言模型生成，尚未经母语者审校。</translation>
    </message>
    <message>
        <source>This web page carries no document. Only one that Ecophase has exported can be opened.</source>
        <translation>此网页不含文档。只能打开由 Ecophase 导出的网页。</translation>
    </message>
    <message>
        <source>Threads to use (one for each processor).</source>
        <translation>线程数（每个处理器一个）。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Time is counted from the start.</source>
        <translation>时间从初始时刻算起。</translation>
    </message>
    <message>
        <source>Time series</source>
        <translation>时间序列</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Time starts at 0.</source>
        <translation>时间从 0 开始。</translation>
    </message>
    <message>
        <source>Time t</source>
        <translation>时间 t</translation>
    </message>
    <message>
        <source>Title of the figure</source>
        <translation>图形标题</translation>
    </message>
    <message>
        <source>Title of the lesson</source>
        <translation>课程标题</translation>
    </message>
    <message>
        <source>Title of the scene</source>
        <translation>场景标题</translation>
    </message>
    <message>
        <source>Title…</source>
        <translation>标题…</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Trace and determinant</source>
        <translation>迹与行列式</translation>
    </message>
    <message>
        <source>Trace the nullclines in view.</source>
        <translation>求视图内的零倾线。</translation>
    </message>
    <message>
        <source>Turn chance on.</source>
        <translation>启用随机性。</translation>
    </message>
    <message>
        <source>Turn view</source>
        <translation>旋转视图</translation>
    </message>
    <message>
        <source>Two columns are given to %1.</source>
        <translation>有两列都指定给了 %1。</translation>
    </message>
    <message>
        <source>Two columns are headed %1.</source>
        <translation>有两列的表头都是 %1。</translation>
    </message>
    <message>
        <source>Two equations have run together here. Put each on its own line.</source>
        <translation>这里两个方程连在了一起。请各写一行。</translation>
    </message>
    <message>
        <source>Two numbers stand side by side. Join them, or put a sign between.</source>
        <translation>两个数并排在一起。请合并它们，或在中间加上运算符。</translation>
    </message>
    <message>
        <source>Two scenes are named %1.</source>
        <translation>有两个场景都名为 %1。</translation>
    </message>
    <message>
        <source>Two tables of data are named %1.</source>
        <translation>有两个数据表都名为 %1。</translation>
    </message>
    <message>
        <source>Two-parameter map</source>
        <translation>双参数图</translation>
    </message>
    <message>
        <source>Type an expression to shade under Settings.</source>
        <translation>请在“设置”中输入用于着色的表达式。</translation>
    </message>
    <message>
        <source>Type and lines</source>
        <translation>文字与线条</translation>
    </message>
    <message>
        <source>Undecided starts reached no known attractor in time: they may circle, wander, or settle very slowly.</source>
        <translation>未判定的初始点未能及时到达已知吸引子：它们可能在绕行、游荡，或收敛得很慢。</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Undo rewriting</source>
        <translation>撤销改写</translation>
    </message>
    <message>
        <source>Unexpected argument %1. See --help.</source>
        <translation>多余的参数 %1。参见 --help。</translation>
    </message>
    <message>
        <source>Unknown %1 %2.</source>
        <translation>未知的%1 %2。</translation>
    </message>
    <message>
        <source>Unknown mode %1.</source>
        <translation>未知的模式 %1。</translation>
    </message>
    <message>
        <source>Unknown mode or region %1.</source>
        <translation>未知的模式或区域 %1。</translation>
    </message>
    <message>
        <source>Unknown name %1.</source>
        <translation>未知的名称 %1。</translation>
    </message>
    <message>
        <source>Unknown name %1. Did you mean %2?</source>
        <translation>未知的名称 %1。是否想写 %2？</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Unsaved work is not protected. %1</source>
        <translation>未保存的工作没有备份。%1</translation>
    </message>
    <message>
        <source>Unstable cycle: period %1, multiplier %2</source>
        <translation>不稳定极限环：周期 %1，乘子 %2</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Untitled model</source>
        <translation>未命名模型</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>纵轴</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>正在更新…</translation>
    </message>
    <message>
        <source>Upper end of %1</source>
        <translation>%1的上限</translation>
    </message>
    <message>
        <source>Usage: ecophase %1 [options]</source>
        <translation>用法：ecophase %1 [选项]</translation>
    </message>
    <message>
        <source>Usage: ecophase [MODEL] [options]
       ecophase COMMAND MODEL [options]</source>
        <translation>用法：ecophase [MODEL] [选项]
      ecophase 命令 MODEL [选项]</translation>
    </message>
    <message>
        <source>Use the field of this mode.</source>
        <translation>使用此模式的向量场。</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>%1 的值</translation>
    </message>
    <message>
        <source>Values are missing for %1.</source>
        <translation>缺少 %1 的值。</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Vary %1</source>
        <translation>变化 %1</translation>
    </message>
    <message>
        <source>Vary one parameter, or two different ones.</source>
        <translation>请变化一个参数，或两个不同的参数。</translation>
    </message>
    <message>
        <source>Vectors and matrices cannot be carried over. Write an equation for each variable.</source>
        <translation>无法转换向量和矩阵。请为每个变量写一个方程。</translation>
    </message>
    <message>
        <source>Vermillion</source>
        <translation>朱红</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Web pages need the player, which is not built yet. In Ecophase&apos;s source folder, run: packaging/player</source>
        <translation>网页需要播放器，但它尚未构建。请在 Ecophase 的源代码文件夹中运行：packaging/player</translation>
    </message>
    <message>
        <source>What %1 holds</source>
        <translation>%1 的内容</translation>
    </message>
    <message>
        <source>What to look at, or a question for the class</source>
        <translation>观察要点，或向学生提出的问题</translation>
    </message>
    <message>
        <source>Where the data come from; shown beside them</source>
        <translation>数据的出处；显示在数据旁</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Width and height in pixels (1600x1200), or slide, column or page.</source>
        <translation>以像素计的宽和高（1600x1200），或 slide、column、page。</translation>
    </message>
    <message>
        <source>With both delays and switches, only attracting cycles are sought.</source>
        <translation>同时含时滞和切换时，只搜索吸引的周期轨。</translation>
    </message>
    <message>
        <source>With its arrays written out, the file is longer than the limit of %1 KiB.</source>
        <translation>展开数组后，文件超过 %1 KiB 的上限。</translation>
    </message>
    <message>
        <source>With its data the page has %1 MB, which some course sites refuse.</source>
        <translation>连同数据，网页有 %1 MB，某些课程网站可能不接受。</translation>
    </message>
    <message>
        <source>With its functions and derivatives written out, the model has more than the limit of %1 operations.</source>
        <translation>展开函数和导数后，模型的运算次数超过上限 %1。</translation>
    </message>
    <message>
        <source>With its functions written out, this is nested deeper than the limit of %1.</source>
        <translation>展开函数后，嵌套层数超过上限 %1。</translation>
    </message>
    <message>
        <source>With its helpers written out, this is nested deeper than the limit of %1.</source>
        <translation>展开辅助量后，嵌套层数超过上限 %1。</translation>
    </message>
    <message>
        <source>With processes, chance needs every variable to change by processes alone, and %1 has an equation.</source>
        <translation>使用过程时，随机模拟要求每个变量都只由过程改变，而 %1 有方程。</translation>
    </message>
    <message>
        <source>Withheld until Reveal (V).</source>
        <translation>按“揭晓”（V）后显示。</translation>
    </message>
    <message>
        <source>Without the answers</source>
        <translation>不含答案</translation>
    </message>
    <message>
        <source>Word: %1</source>
        <translation>符号序列：%1</translation>
    </message>
    <message>
        <source>Words are spelled by modes or regions, and this model has neither.</source>
        <translation>符号序列由模式或区域构成，而此模型两者都没有。</translation>
    </message>
    <message>
        <source>Words by</source>
        <translation>序列依据</translation>
    </message>
    <message>
        <source>Words over the starts</source>
        <translation>各初始点的符号序列</translation>
    </message>
    <message>
        <source>Words over two parameters</source>
        <translation>双参数符号序列图</translation>
    </message>
    <message>
        <source>Words: %1</source>
        <translation>符号序列：%1</translation>
    </message>
    <message>
        <source>Working. Close stops it.</source>
        <translation>正在处理。按“关闭”可停止。</translation>
    </message>
    <message>
        <source>Write a figure as PNG, SVG or PDF, a film as GIF, or the lesson as a web page.</source>
        <translation>将图形写为 PNG、SVG 或 PDF，动画写为 GIF，或将课程写为网页。</translation>
    </message>
    <message>
        <source>Write a numbered file for each scene.</source>
        <translation>为每个场景写一个编号的文件。</translation>
    </message>
    <message>
        <source>Write the built-in models as a static web site.</source>
        <translation>将内置模型写为静态网站。</translation>
    </message>
    <message>
        <source>Writes numbered files, each with that scene&apos;s own plots</source>
        <translation>写出带编号的文件，各含该场景自己的图</translation>
    </message>
    <message>
        <source>Writing out the macros takes more than the limit of %1 steps.</source>
        <translation>展开宏所需的步数超过上限 %1。</translation>
    </message>
    <message>
        <source>Writing out the model&apos;s functions takes more than the limit of %1 steps.</source>
        <translation>展开模型的函数所需的步数超过上限 %1。</translation>
    </message>
    <message>
        <source>Written out, the code has more than the limit of %1 operations.</source>
        <translation>代码展开后的运算次数超过上限 %1。</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>黄色</translation>
    </message>
    <message>
        <source>Your work is still here, and any earlier file is unchanged.</source>
        <translation>你的工作仍在，原有文件也未被改动。</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>\%1 can stand only over a name.</source>
        <translation>\%1 只能加在名称上。</translation>
    </message>
    <message>
        <source>a boundary condition</source>
        <translation>边界条件</translation>
    </message>
    <message>
        <source>a constant history</source>
        <translation>常数初始函数</translation>
    </message>
    <message>
        <source>a cycle is born</source>
        <translation>产生极限环</translation>
    </message>
    <message>
        <source>a longer period</source>
        <translation>更长的周期</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>a number, a name or &apos;(&apos;</source>
        <translation>数、名称或 &apos;(&apos;</translation>
    </message>
    <message>
        <source>a resting state appears on the cycle</source>
        <translation>极限环上出现平衡点</translation>
    </message>
    <message>
        <source>a second rhythm appears</source>
        <translation>出现第二个频率</translation>
    </message>
    <message>
        <source>a small cycle grows gently</source>
        <translation>小极限环逐渐长大</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>数表</translation>
    </message>
    <message>
        <source>a value is missing, and blanks do not show which. Write NA in its place.</source>
        <translation>缺少一个值，且无法从空格判断是哪一个。请在该处写 NA。</translation>
    </message>
    <message>
        <source>a variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>against</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>all die out</source>
        <translation>全部灭绝</translation>
    </message>
    <message>
        <source>all orbits</source>
        <translation>所有轨线</translation>
    </message>
    <message>
        <source>an unstable cycle shrinks onto the equilibrium</source>
        <translation>不稳定极限环收缩到平衡点</translation>
    </message>
    <message>
        <source>and</source>
        <translation>和</translation>
    </message>
    <message>
        <source>and of</source>
        <translation>以及</translation>
    </message>
    <message>
        <source>at t = </source>
        <translation>当 t = </translation>
    </message>
    <message>
        <source>backward</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>border</source>
        <translation>边界分支</translation>
    </message>
    <message>
        <source>both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>branch point</source>
        <translation>分支点</translation>
    </message>
    <message>
        <source>branch point of cycles</source>
        <translation>周期轨的分支点</translation>
    </message>
    <message>
        <source>budget</source>
        <translation>限额用尽</translation>
    </message>
    <message>
        <source>by its position, %1 is the rate of %2, not of %3.</source>
        <translation>按位置，%1 是 %2 的变化率，而不是 %3 的。</translation>
    </message>
    <message>
        <source>cannot continue</source>
        <translation>无法延续</translation>
    </message>
    <message>
        <source>cannot go on</source>
        <translation>无法延续</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>chaos</source>
        <translation>混沌</translation>
    </message>
    <message>
        <source>column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>connecting orbit</source>
        <translation>连接轨线</translation>
    </message>
    <message>
        <source>connecting orbit at %1 = %2</source>
        <translation>%1 = %2 时的连接轨线</translation>
    </message>
    <message>
        <source>cusp</source>
        <translation>尖点</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>周期轨</translation>
    </message>
    <message>
        <source>cycle at a border</source>
        <translation>边界上的极限环</translation>
    </message>
    <message>
        <source>cycle lost</source>
        <translation>极限环丢失</translation>
    </message>
    <message>
        <source>cycles cross</source>
        <translation>周期轨相交</translation>
    </message>
    <message>
        <source>degenerate</source>
        <translation>退化</translation>
    </message>
    <message>
        <source>degenerate Hopf</source>
        <translation>退化 Hopf 分支</translation>
    </message>
    <message>
        <source>determinant</source>
        <translation>行列式</translation>
    </message>
    <message>
        <source>each generation</source>
        <translation>每一代</translation>
    </message>
    <message>
        <source>each region its own</source>
        <translation>各区域用各自的</translation>
    </message>
    <message>
        <source>elsewhere</source>
        <translation>其余情形</translation>
    </message>
    <message>
        <source>entry into %1</source>
        <translation>进入 %1</translation>
    </message>
    <message>
        <source>equal slope d%1/d%2</source>
        <translation>等斜率 d%1/d%2</translation>
    </message>
    <message>
        <source>equilibria cross</source>
        <translation>平衡点相交</translation>
    </message>
    <message>
        <source>escaped</source>
        <translation>趋于无穷</translation>
    </message>
    <message>
        <source>escapes</source>
        <translation>趋于无穷</translation>
    </message>
    <message>
        <source>ever more slowly round a loop of saddles (heteroclinic)</source>
        <translation>沿鞍点连成的环越绕越慢（异宿环）</translation>
    </message>
    <message>
        <source>ever slower turns (heteroclinic)</source>
        <translation>越绕越慢（异宿环）</translation>
    </message>
    <message>
        <source>every </source>
        <translation>每隔 </translation>
    </message>
    <message>
        <source>every %1 of time (stroboscopic)</source>
        <translation>每隔时间 %1（频闪）</translation>
    </message>
    <message>
        <source>every nearby orbit is closed</source>
        <translation>附近的轨线都是闭轨</translation>
    </message>
    <message>
        <source>expected a range, such as x=0:2.5 or x=0.1:10:log.</source>
        <translation>应为一个范围，例如 x=0:2.5 或 x=0.1:10:log。</translation>
    </message>
    <message>
        <source>expected the form %1, with a decimal point.</source>
        <translation>应写成 %1 的形式，小数点用“.”。</translation>
    </message>
    <message>
        <source>extinction</source>
        <translation>灭绝</translation>
    </message>
    <message>
        <source>fold</source>
        <translation>鞍结分支</translation>
    </message>
    <message>
        <source>fold of cycles</source>
        <translation>极限环的鞍结分支</translation>
    </message>
    <message>
        <source>forward</source>
        <translation>正向</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>从 %1 出发</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>已冻结</translation>
    </message>
    <message>
        <source>heteroclinic</source>
        <translation>异宿分支</translation>
    </message>
    <message>
        <source>high and low peaks begin to alternate</source>
        <translation>高峰与低峰开始交替</translation>
    </message>
    <message>
        <source>homoclinic</source>
        <translation>同宿分支</translation>
    </message>
    <message>
        <source>how they end</source>
        <translation>结尾方式</translation>
    </message>
    <message>
        <source>imaginary part</source>
        <translation>虚部</translation>
    </message>
    <message>
        <source>in %1 either number may be the month. Write dates as 2024-03-01.</source>
        <translation>%1 中的两个数都可能是月份。请把日期写成 2024-03-01 的形式。</translation>
    </message>
    <message>
        <source>inside the unit circle</source>
        <translation>单位圆内</translation>
    </message>
    <message>
        <source>it may stand in sums and products only.</source>
        <translation>它只能出现在和与积中。</translation>
    </message>
    <message>
        <source>it must be a whole number.</source>
        <translation>必须是整数。</translation>
    </message>
    <message>
        <source>it must be within the limits of %1 and %2.</source>
        <translation>取值必须在 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>it must stand there once. If two equations have run together, put each on its own line.</source>
        <translation>它只能出现一次。如果是两个方程连在了一起，请各写一行。</translation>
    </message>
    <message>
        <source>key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>kind of errors</source>
        <translation>误差类型</translation>
    </message>
    <message>
        <source>lag %1</source>
        <translation>滞后 %1</translation>
    </message>
    <message>
        <source>language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>larger than the limit of %1 MiB</source>
        <translation>超过 %1 MiB 的上限</translation>
    </message>
    <message>
        <source>larger with its data than the limit of %1 MiB</source>
        <translation>连同数据超过 %1 MiB 的上限</translation>
    </message>
    <message>
        <source>largest at %1 = %2</source>
        <translation>在 %1 = %2 处最大</translation>
    </message>
    <message>
        <source>layer</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>left out %1, since line %2 has %3.</source>
        <translation>略去了 %1，因为第 %2 行已有 %3。</translation>
    </message>
    <message>
        <source>left out a formula. %1</source>
        <translation>略去了一个公式。%1</translation>
    </message>
    <message>
        <source>left out a value of %1, which has no equation.</source>
        <translation>略去了 %1 的值，因为它没有方程。</translation>
    </message>
    <message>
        <source>left out as no part of the model.</source>
        <translation>不属于模型，已略去。</translation>
    </message>
    <message>
        <source>left out formulas that the equations do not use.</source>
        <translation>略去了方程未用到的公式。</translation>
    </message>
    <message>
        <source>left out the text around the equations.</source>
        <translation>略去了方程前后的文字。</translation>
    </message>
    <message>
        <source>left out the time span, which does not run forward.</source>
        <translation>略去了时间范围，因为它不是正向的。</translation>
    </message>
    <message>
        <source>left out the time span, whose end has no value.</source>
        <translation>略去了时间范围，因为其终点没有值。</translation>
    </message>
    <message>
        <source>left out the time span, whose ends have no value.</source>
        <translation>略去了时间范围，因为其端点没有值。</translation>
    </message>
    <message>
        <source>left out the time span. %1</source>
        <translation>略去了时间范围。%1</translation>
    </message>
    <message>
        <source>left out what the function returns after the rates.</source>
        <translation>略去了函数在变化率之后返回的内容。</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>第 %1 行，第 %2 列：%3</translation>
    </message>
    <message>
        <source>line of equilibria</source>
        <translation>平衡点线</translation>
    </message>
    <message>
        <source>ln(observed/model)</source>
        <translation>ln(观测值/模型值)</translation>
    </message>
    <message>
        <source>log</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>均值 %1</translation>
    </message>
    <message>
        <source>method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>mode %1</source>
        <translation>模式 %1</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>无界</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>no repeat found</source>
        <translation>未发现重复</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无定义</translation>
    </message>
    <message>
        <source>noise in </source>
        <translation>噪声 </translation>
    </message>
    <message>
        <source>nonsmooth</source>
        <translation>非光滑</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>观测值</translation>
    </message>
    <message>
        <source>observed − model</source>
        <translation>观测值 − 模型值</translation>
    </message>
    <message>
        <source>only the first round of this loop is read.</source>
        <translation>只读取了此循环的第一轮。</translation>
    </message>
    <message>
        <source>orbits cannot continue</source>
        <translation>轨线无法延续</translation>
    </message>
    <message>
        <source>oscillation</source>
        <translation>振荡</translation>
    </message>
    <message>
        <source>parameter or variable</source>
        <translation>参数或变量</translation>
    </message>
    <message>
        <source>patch of equilibria</source>
        <translation>平衡点区域</translation>
    </message>
    <message>
        <source>peaks of an orbit</source>
        <translation>轨线的峰值</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>周期 %1</translation>
    </message>
    <message>
        <source>period 1</source>
        <translation>周期 1</translation>
    </message>
    <message>
        <source>period doubling</source>
        <translation>倍周期分支</translation>
    </message>
    <message>
        <source>picture format</source>
        <translation>图片格式</translation>
    </message>
    <message>
        <source>plane %1 = 0</source>
        <translation>平面 %1 = 0</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>图形</translation>
    </message>
    <message>
        <source>point, curve or shade</source>
        <translation>点、曲线或阴影</translation>
    </message>
    <message>
        <source>preset</source>
        <translation>内置模型</translation>
    </message>
    <message>
        <source>program code</source>
        <translation>程序代码</translation>
    </message>
    <message>
        <source>pseudo-equilibrium</source>
        <translation>伪平衡点</translation>
    </message>
    <message>
        <source>quasi-periodic</source>
        <translation>拟周期</translation>
    </message>
    <message>
        <source>rarer words</source>
        <translation>较少见的序列</translation>
    </message>
    <message>
        <source>real part</source>
        <translation>实部</translation>
    </message>
    <message>
        <source>region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>region %1</source>
        <translation>区域 %1</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>rest on a line of equilibria</source>
        <translation>停在平衡点线上</translation>
    </message>
    <message>
        <source>runs in which it is extinct, %</source>
        <translation>已灭绝的模拟所占比例，%</translation>
    </message>
    <message>
        <source>runs with chance</source>
        <translation>随机模拟</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>鞍点</translation>
    </message>
    <message>
        <source>saddle-node on the cycle</source>
        <translation>环上的鞍结分支</translation>
    </message>
    <message>
        <source>scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>selected orbit</source>
        <translation>所选轨线</translation>
    </message>
    <message>
        <source>semistable cycle</source>
        <translation>半稳定极限环</translation>
    </message>
    <message>
        <source>several attractors</source>
        <translation>多个吸引子</translation>
    </message>
    <message>
        <source>sliding</source>
        <translation>滑动</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>stable cycle</source>
        <translation>稳定极限环</translation>
    </message>
    <message>
        <source>stable cycle of period %1</source>
        <translation>周期为 %1 的稳定周期轨</translation>
    </message>
    <message>
        <source>stable focus</source>
        <translation>稳定焦点</translation>
    </message>
    <message>
        <source>stable manifold</source>
        <translation>稳定流形</translation>
    </message>
    <message>
        <source>stable node</source>
        <translation>稳定结点</translation>
    </message>
    <message>
        <source>stable pseudo-equilibrium</source>
        <translation>稳定伪平衡点</translation>
    </message>
    <message>
        <source>stable, degenerate</source>
        <translation>稳定，退化</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>标准输入</translation>
    </message>
    <message>
        <source>start</source>
        <translation>初始点</translation>
    </message>
    <message>
        <source>start of %1</source>
        <translation>%1 的初值</translation>
    </message>
    <message>
        <source>steady coexistence</source>
        <translation>稳态共存</translation>
    </message>
    <message>
        <source>steady state</source>
        <translation>稳态</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>study</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>t now counts from 0, where the original has %1.</source>
        <translation>t 现在从 0 算起，原文中是 %1。</translation>
    </message>
    <message>
        <source>the comma in %1 may be a decimal comma or may group thousands. Write the numbers with a point, or without grouping.</source>
        <translation>%1 中的逗号可能是小数点，也可能是千位分隔符。请用“.”作小数点，或不要分组。</translation>
    </message>
    <message>
        <source>the cycle could not be followed further</source>
        <translation>极限环无法继续延拓</translation>
    </message>
    <message>
        <source>the cycle ends at a switch</source>
        <translation>极限环终止于切换处</translation>
    </message>
    <message>
        <source>the cycle hits several saddles</source>
        <translation>极限环碰到多个鞍点</translation>
    </message>
    <message>
        <source>the cycle hits the saddle</source>
        <translation>极限环碰到鞍点</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>行尾</translation>
    </message>
    <message>
        <source>the equilibrium meets a switch</source>
        <translation>平衡点到达切换处</translation>
    </message>
    <message>
        <source>the first parameter</source>
        <translation>第一个参数</translation>
    </message>
    <message>
        <source>the independent variable %1 is called t here.</source>
        <translation>自变量 %1 在这里记作 t。</translation>
    </message>
    <message>
        <source>the map</source>
        <translation>映射</translation>
    </message>
    <message>
        <source>the name of a mode</source>
        <translation>模式的名称</translation>
    </message>
    <message>
        <source>the name of a mode or region</source>
        <translation>模式或区域的名称</translation>
    </message>
    <message>
        <source>the number is larger than the limit of 1e100.</source>
        <translation>此数超过上限 1e100。</translation>
    </message>
    <message>
        <source>the profile</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>the second parameter</source>
        <translation>第二个参数</translation>
    </message>
    <message>
        <source>the selected orbit</source>
        <translation>所选轨线</translation>
    </message>
    <message>
        <source>the slider for %1</source>
        <translation>%1 的滑块</translation>
    </message>
    <message>
        <source>the solver&apos;s events or forcing data are not carried over.</source>
        <translation>求解器的事件或外部驱动数据未被转换。</translation>
    </message>
    <message>
        <source>theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>there are more cells than headings.</source>
        <translation>单元格比表头多。</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 columns.</source>
        <translation>列数超过上限 %1。</translation>
    </message>
    <message>
        <source>three</source>
        <translation>三</translation>
    </message>
    <message>
        <source>time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>趋于 %1</translation>
    </message>
    <message>
        <source>to chaos (exponent %1)</source>
        <translation>趋于混沌（指数 %1）</translation>
    </message>
    <message>
        <source>to rest along a line of equilibria</source>
        <translation>停在一条平衡点线上</translation>
    </message>
    <message>
        <source>to the cycle through %1</source>
        <translation>趋于经过 %1 的周期轨</translation>
    </message>
    <message>
        <source>to two rhythms that never repeat (torus)</source>
        <translation>趋于永不重复的双频振荡（环面）</translation>
    </message>
    <message>
        <source>torus</source>
        <translation>环面分支</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>迹</translation>
    </message>
    <message>
        <source>two</source>
        <translation>两</translation>
    </message>
    <message>
        <source>two cycles meet and vanish</source>
        <translation>两个极限环相遇并消失</translation>
    </message>
    <message>
        <source>two equilibria meet and vanish</source>
        <translation>两个平衡点相遇并消失</translation>
    </message>
    <message>
        <source>two rhythms (torus)</source>
        <translation>双频振荡（环面）</translation>
    </message>
    <message>
        <source>unbounded growth</source>
        <translation>无界增长</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>无定义</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>未确定</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>不稳定</translation>
    </message>
    <message>
        <source>unstable cycle</source>
        <translation>不稳定极限环</translation>
    </message>
    <message>
        <source>unstable cycles up to period 4</source>
        <translation>周期不超过 4 的不稳定周期轨</translation>
    </message>
    <message>
        <source>unstable focus</source>
        <translation>不稳定焦点</translation>
    </message>
    <message>
        <source>unstable manifold</source>
        <translation>不稳定流形</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>不稳定结点</translation>
    </message>
    <message>
        <source>unstable pseudo-equilibrium</source>
        <translation>不稳定伪平衡点</translation>
    </message>
    <message>
        <source>upon </source>
        <translation>一旦 </translation>
    </message>
    <message>
        <source>value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>variable or helper</source>
        <translation>变量或辅助量</translation>
    </message>
    <message>
        <source>virtual</source>
        <translation>虚平衡点</translation>
    </message>
    <message>
        <source>virtual %1</source>
        <translation>%1（虚平衡点）</translation>
    </message>
    <message>
        <source>when </source>
        <translation>当 </translation>
    </message>
    <message>
        <source>where orbits settle</source>
        <translation>轨道的归宿</translation>
    </message>
    <message>
        <source>your prediction</source>
        <translation>你的预测</translation>
    </message>
    <message>
        <source>zeno</source>
        <translation>Zeno 现象</translation>
    </message>
    <message>
        <source>→ forward    ← back    ↓ layer by layer    Q equations    Esc leaves</source>
        <translation>→ 前进    ← 后退    ↓ 逐层显示    Q 方程    Esc 退出</translation>
    </message>
</context>
</TS>
