# The words of logs, in English, German, French, Spanish, Portuguese, Italian, Dutch, Chinese and Japanese.
# Case, accents, spaces and signs do not count. In each list the most telling word comes first.

# Left out between the words of a heading: "Fecha de entrega" is "fecha entrega".
fillers: de du d des la le l di del della dell da do of the der van
# A heading that names one of these belongs to another table, as "Due Date (Payment Schedule)" does.
otherTables: >-
  payment payments invoice invoices tax taxes product partner contact address zahlung rechnung paiement facture pago factura
  pagamento fattura fatura betaling factuur

# A role's `subjects` match with one of its `affixes` before or after them. Its `guesses` are only hints.
affixes:
  date: date datum fecha data day at on am 日期 日 时间 日時 日付
  number: id no nr num number nummer numero n code ref 号 编号 編號 番号 单号 單號
roles:
  id:
    headings: >-
      id orderid quoteid quotationid ordernumber orderno quotenumber quoteno quotationnumber quotationno orderreference
      reference ref rfq rfqno rfqnumber jobno jobnumber jobid poid ponumber salesorder sonumber salesdocument number no order
      job quote quotation auftrag commande devis pedido presupuesto orçamento ordine preventivo offerte
    affixes: number
    subjects: >-
      order salesorder workorder productionorder quote opportunity deal case document auftrag auftrags angebot angebots
      bestell beleg commande devis pedido orden presupuesto cotización oferta orçamento encomenda cotação ordine preventivo
      commessa offerte opdracht so wo 工单 工單 订单 訂單 报价 报价单 注文 受注 見積 オーダー
  requested:
    headings: >-
      requested requestdate requestedon daterequested inquirydate enquirydate rfqdate quotedate datequoted quotedon
      quotationdate orderdate dateorder dateordered orderedon transactiondate podate received datereceived creationdate
      createdate createdon created createdat date on datum fecha data 日期 日付
      auftragseingang bestelleingang anfrageeingang
    affixes: date
    subjects: >-
      request inquiry quote order ordered orderentry orderpurchase document anfrage angebots auftrags bestell beleg demande
      devis commande création solicitud presupuesto cotización pedido orden solicitação orçamento cotação encomenda richiesta
      preventivo offerta ordine aanvraag offerte opdracht 询价 报价 订单 訂單 下单 引合 見積 受注 注文
      created entered ordercreated quotecreated erstellungs erstellt angelegt creación oferta emisión emissão criação creazione aanmaak 创建 作成
    pattern: (po|order|quote|request|inquiry|enquiry)(sent|placed|received|created).*(date|timestamp)
    guesses: startdate engagedate opendate openedon releasedate entrydate start
  size:
    headings: >-
      size hours sizehours workhours estimatedhours esthours plannedhours machinehours labourhours laborhours jobhours
      ordersize jobsize hrs work stunden arbeitsstunden sollstunden heures heurestravail horas horastrabajo horastrabalho ore
      orelavoro uren werkuren planstunden vorgabezeit heuresprévues heuresestimées horasestimadas horasprevistas orepreviste orestimate geschatteuren
      工时 工時 预计工时 工数 予定工数 作業時間
  promised:
    headings: >-
      promised promiseddate promisedate datepromised promiseddelivery promiseddeliverydate promise quoteddeliverydate
      commitmentdate committeddate duedate due datedue requireddate scheduleddate planneddeliverydate expecteddeliverydate
      estimateddeliverydate orderestimateddeliverydate expecteddate liefertermin zugesagterliefertermin bestätigterliefertermin
      solltermin termin échéance 承诺交期 确认交期 计划交期 预计交期 订单交期 交期 交货期
      回答納期 約束納期 予定納期 納期
      bestätigtertermin zugesagtertermin
    affixes: date
    subjects: >-
      required target deadline zusage zugesagtes fälligkeits promise promis prévue livraisonprévue livraisonpromise échéance
      prometida compromiso entregaprometida entregaprevista entregaestimada prevista vencimiento prazo prazoentrega promessa
      consegnaprevista consegnapromessa consegnaconfermata scadenza beloofde beloofdelever toegezegde toegezegdelever
      geplandelever verval 承诺 承诺交货 承诺交期 预计交货 计划交货 要求交货 交期 約束 納入予定 納品予定 出荷予定
      bestätigtesliefer zugesagtesliefer geplantesliefer livraisonconfirmée entregaconfirmada bevestigdelever
    guesses: >-
      prazoentrega plazoentrega délailivraison requesteddeliverydate reqdelivdate needbydate wunschtermin wunschliefertermin
      datelivraisonsouhaitée fechaentregasolicitada dataconsegnarichiesta gewensteleverdatum 要求交期 希望納期
    pattern: (promised|scheduled|committed|confirmed)(deliver|ship).*
  leadTime:
    headings: >-
      leadtime quotedleadtime leadtimequoted daysquoted quoteddays promisedleadtime leadtimedays leaddays timetodelivery
      lieferzeit délai prazoentrega délailivraison plazo plazoentrega tempoconsegna levertijd 交货周期 リードタイム
  outcome:
    headings: >-
      outcome wonlost won result status quotestatus quotationstatus orderstatus dealstage stage state accepted converted
      ergebnis auftragsstatus angebotsstatus résultat statut état resultado estado situação esito stato resultaat 结果 状态
      订单状态 狀態 結果 状態 状況 ステータス
  delivered:
    headings: >-
      delivered delivereddate datedelivered deliveredon actualdeliverydate actualdelivery effectivedate shippeddate dateshipped
      shipped shippedon shipdate actualshipdate dispatchdate completeddate completiondate completed geliefert geliefertam
      versendetam livré livrée entregado entregue consegnato geleverd geleverdop
    affixes: date
    subjects: >-
      shipment shipping dispatched versand istliefer ausliefer warenausgangs expédition livraisonréelle livraisoneffective
      envío enviado entregareal despacho envio expedição entregaefetiva spedizione consegnaeffettiva verzend werkelijkelever
      发货 实际交货 实际发货 出货 完成 出荷 納品 納入 実績納品
      completed finished fulfillment fulfilment shipped delivered goodsissue actualgi effektives tatsächlichesliefer effective realentrega efectiva realenvío efetiva effettiva
    pattern: (order)?(delivered|shipped)(?!carrier).*date
    guesses: enddate finishdate finishedon actualend complete end
  price:
    headings: >-
      price quotedprice totalprice orderprice ordervalue quotevalue untaxedamount amountuntaxed pricesubtotal nettotal netamount amount
      total amounttotal totalamount grandtotal value revenue closevalue dealvalue quote preis betrag auftragswert nettobetrag
      prix montant montantht totalht precio importe preço valor valortotal prezzo importo totale prijs bedrag totaal 金额 总价
      价格 金額 価格 受注金額
  decided:
    headings: decided decidedon datedecided decisiondate answered answeredon wonon datewon wondate closedate entscheidungsdatum
  workCentre:
    headings: >-
      workcentre workcenter workcentrename workcentername workstation arbeitsplatz postecharge postetravail centrotrabajo
      centrotrabalho centrolavoro werkplek 工作中心 作業区 ワークセンター
  expires:
    headings: expires expiry expirydate expiration expirationdate validuntil validtill validitydate gültigbis validezhasta 有效期至 有効期限
  replaces:
    headings: replaces amendedfrom revisionof supersedes
  deliveryStatus:
    headings: deliverystatus lieferstatus
  part:
    headings: >-
      part partnumber partno partnum sku item itemcode product productcode article partname itemname productname
      artikel sachnummer teil produkt pièce produit référencearticle référenceproduit pieza artículo producto peça artigo produto
      articolo prodotto onderdeel 料号 零件 产品 產品 物料编码 产品名称 品番 品目 部品 製品 品名 図番
      materialnumber materialno materialnummer materialnr productservice produtoserviço productoservicio partdescription itemdescription
    affixes: number
    subjects: >-
      part item product article stock drawing artikel teile produkt zeichnungs pièce produit pieza artículo producto peça artigo
      produto articolo prodotto onderdeel 零件 产品 物料 部品 製品
    pattern: (sales?)?(order)?lines?product(name|code|id)?|(cod|codigo|codice)(item|material|pieza|articulo|producto|peca|artigo|produto|articolo|prodotto)
  quantity:
    headings: >-
      quantity qty totalquantity totalqty orderedqty orderqty orderquantity orderedquantity quantityordered qtyordered workorderqty
      productuomqty productqty linequantity lineqty lineitemquantity itemquantity jobqty quoteqty lotsize batchsize pieces pcs
      menge anzahl stückzahl stück auftragsmenge bestellmenge losgröße quantité qté quantitécommandée cantidad cantidadpedida piezas
      quantidade qtd qtde quantità qtà pezzi aantal hoeveelheid 数量 數量 订单数量 受注数量 個数
    guesses: ordered bestellt commandé
  materialDate:
    headings: >-
      materialdate materialavailable materialdue materialeta materialready materialexpected materialtermin materialverfügbarab
      到料日期 材料入荷予定日
    affixes: date
    subjects: >-
      material materials materialavailable materialavailability materialdue materialready materialexpected expectedmaterial
      materialbereitstellungs materialverfügbarkeits matière disponibilitématière disponibilidadmaterial disponibilidadematerial
      materiale disponibilitàmateriale materiaal 物料 材料
  customer:
    headings: >-
      customer customername client clientname custname soldto soldtoparty soldtoname partyname partysname kunde kundenname
      auftraggeber cliente nombrecliente nomecliente klant 客户 客户名称 客戶 客戶名稱 顧客 顧客名 得意先
  backlog: {headings: backlog}
  reputation: {headings: reputation}
  wished:
    headings: >-
      wished wisheddate by wanted wanteddate neededby needby requireddate requesteddeliverydate duedate due deliverydate
      wunschtermin liefertermin datesouhaitée fechadeseada datadesejada datarichiesta gewenstedatum 要求交期 希望納期

# Where no heading is a usual one, its words are hints, and a person is asked. A hint of five letters or more counts within a word too.
hints:
  asked: >-
    order ordered creat created entered entry received booked opened open placed quote quoted raised issued issue submitted
    release released inquiry enquiry erfass eingang anlage pedido alta abertura emis emissão emisión ingreso commande cde saisie receb
    bestell ordine заказ создан 下单 下單 创建 創建 受注
  start: start started begin inicio début beginn timestamp 开始 開始
  due: >-
    due promis commit required need needed target deadline eta expected confirmed requested req wanted termin soll prazo
    compromis limite previs previst prevu prev promet estimad souhait solicitad wunsch 交期 納期 予定
  planned: plan planned sched scheduled est estimated projected forecast original orig revised rescheduled geplant prevista programad planej 计划
  ended: >-
    enddate ship shipped deliver complet finish closed close end fulfil dispatch done fertig abschluss liefer versand entrega fin fim
    termino conclus cierre cloture livr consegna отгруз поставк 完成 完了 出荷
  actual: >-
    actual act real reel reelle ist istliefer isttermin tatsächlich effective effektiv effettiva efectiva efetiva werkelijk shipped
    delivered dispatched despatched completed finished geliefert versendet livré entregado entregue enviado consegnato geleverd
    实际 實際 実績
  wished: requested req wanted need needed souhait solicitad wunsch richiest gewenst 要求 希望
  original: original orig first initial baseline ursprünglich inicial
  otherDate: >-
    invoice billing payment paid updated update modified changed birth material cancel cancelled canceled valid expiry
    expiration warranty approved approval due_pay posting snapshot export exported loaded hire inspection
  hours: hours hrs hour stunden heures horas ore uren 工时 工数
  notEstimated: actual act real ist iststunden istzeit open remaining rem left downtime lead late delay wait elapsed variance overtime rate cost per
  whole: total tot subtotal net ext extended est estimated planned plan standard budget gesamt
  total: total subtotal
  measure: kg kilos lb lbs weight tons tonnes units pcs
  money: price amount amt value revenue preis betrag wert precio importe monto preco valor prix montant prezzo
  price: price cost preis precio preco prix
  notPrice: >-
    cost tax vat discount shipping freight weight qty quantity hours hrs days paid balance margin profit count items pieces
    units time labor labour parts material
  perPiece: unit each ea per einzel stuck unitario unitaire unitprice
  count: qty quantity menge cantidad quantidade quantite aantal qnty ordqty qté qtà qtd qtde qtdade cant ilość количество 数量
  notOrdered: >-
    actual shipped delivered completed complete produced scrap scrapped rejected good open remaining received stock hand
    fulfilled invoiced returned allocated backorder backordered cancel ship livr annul servida geliefert
  order: order job wo so mo po op of case auftrag pedido orden ordem commande sales quote
  theirs: po purchase
  number: id no nr num number nummer numero ref code key doc name production work manufacturing shop
  line: line seq sequence op oper operation pos position step opno lineno
  step: activity operation step task resource machine workcenter vorgang actividad atividade event

# A heading with one of these words is no order's id.
notOrder: >-
  customer client cust part product item sku line vendor supplier machine employee type status priority date qty quantity
  region warehouse operation seq total value amount
# Usual headings that could as well mean something else, so that the cells must bear them out.
vagueDates: received datereceived requestdate daterequested date on datum fecha data 日期 日付
vagueIds: id no number ref reference
vaguePrices: total amount value totale totaal
vagueStatuses: state estado stato stage
statusWords: status statut stato état estado situação situación durum статус 状态 狀態 状態 状況
unitPrices: unitprice priceeach priceperunit einzelpreis stückpreis prixunitaire preciounitario preçounitário prezzounitario
# These name the promise in some systems and the delivery in others.
promiseOrDelivery: deliverydate lieferdatum datelivraison fechaentrega dataentrega dataconsegna leverdatum 交货日期 交貨日期 配送日

outcomes:
  won: >-
    won win w yes y true 1 x closedwon accepted awarded converted confirmed booked ordered partiallyordered order sale
    salesorder saleorder purchaseorder locked topay ja gewonnen bestellt beauftragt angenommen oui gagné gagnée
    accepté acceptée commandé confirmé confirmée sí ganado ganada aceptado aceptada confirmado sim ganho ganha
    aceito aprovado vinto vinta accettato confermato geaccepteerd bevestigd 是 成交 赢单
    中标 已确认 已下单 はい 受注 成約
    approved verkaufsauftrag bestätigt boncommande bondecommande aprobado aprobada pedidodeventa aprovada ordinedivendita verkooporder 销售订单
  inWork: >-
    active inprogress inprocess inproduction inwork wip released processing started notstarted running scheduled unscheduled
    planned firm firmplanned hold onhold held suspended paused blocked delayed late overdue backorder backordered picking packing ready
    readytoship todeliverandbill todeliver inarbeit inbearbeitung infertigung freigegeben geplant aktiv encours enproduction
    planifié enproceso enproducción encurso planificado programado emprodução emandamento planejado atrasado inlavorazione
    incorso inproductie inbehandeling pausado gesperrt angehalten bloqué suspendu bloqueado suspendido sospeso emexecução 执行中 生产中 加工中 製造中 仕掛中
  partly: >-
    partial partly partially partiallydelivered partlydelivered partiallyshipped partlyshipped partshipped teilgeliefert
    teillieferung teilweise partiel partiellement parcial parcialmente parziale deelsgeleverd 部分发货 一部出荷
  delivered: >-
    billed paid returned finished dispatched intransit invoice fertig finalizado finalizada terminado terminada concluída completada delivered shipped fullydelivered done completed complete closed fulfilled invoiced tobill geliefert versendet erledigt
    abgeschlossen livré livrée expédié expédiée terminé entregado entregada enviado completado entregue concluído consegnato
    spedito evaso geleverd verzonden afgerond 已发货 已交货 已交貨 已完成 出荷済 出荷済み 納品済 納品済み 完了
    fakturiert facturé facturée facturado cerrado faturado fatturato chiuso gefactureerd
  lost: >-
    lost loss lose l no n false 0 closedlost rejected declined notwon expired nein verloren abgelehnt abgelaufen non perdu
    perdue refusé refusée expiré perdido perdida rechazado rechazada caducado não recusado rejeitado expirado perso persa
    rifiutato scaduto nee afgewezen verlopen 否 丢单 输单 未中标 未成交 已过期 いいえ 失注 期限切れ
  cancelled: cancel cancelled canceled storniert annulé annulée cancelado cancelada anulado annullato geannuleerd 已取消 取消 キャンセル
  open: >-
    quoted quote estimate rfq rfqsent toapprove quotation quotationsent sent draft submitted replied undecided prospecting engaging angebot angeboten entwurf
    devis envoyé brouillon presupuesto borrador orçamento rascunho preventivo bozza inviato offerte concept 已报价 报价中 草稿
    見積中 見積済 商談中
    angebotgesendet devisenvoyé presupuestoenviado preventivoinviato offerteverzonden
  # Not yet won in a list of quotes, and not yet delivered in a list of orders.
  pending: open pending waiting awaiting aguardando new offen ouvert ouverte enattente abierto abierta pendiente aberto pendente aperto inattesa 进行中 待定 未完成 保留 未完了
  void: template void voided notquoted noquote nobid withdrawn zurückgezogen retiré retirado ritirato ingetrokken 作废 辞退

# What the headings of the id or the status say of a list.
ofOrders: order job sales auftrag bestell commande pedido encomenda ordine opdracht 订单 受注 注文
ofQuotes: quot rfq opportunity deal angebot devis presupuesto cotiz orçamento preventivo offert 报价 見積
# Sizes under such a heading are pieces.
quantities: qty quantity pieces menge anzahl stückzahl quantit qté cantidad aantal hoeveelheid 数量
# A column whose heading has one of these words, or one of the stems within a word, was filled in after the quote.
laterWords: >-
  actual actuals act late lateness delay delays delayed overdue tardiness otd otif shipped delivered dispatched completed finished
  closed taken elapsed billed paid asn scrap scrapped rework reworked defective defects rejected returned remaining
  outstanding status outcome ist verzug geliefert réel réelle réelles réels retard livré livrée facture facturé statut real reales
  reais retraso atraso entregado entregada entregue factura facturado fatura faturado effettivo effettiva effettive ritardo
  consegnato consegnata fattura fatturato werkelijk werkelijke vertraging geleverd
laterStems: >-
  invoic tracking waybill dayslate actualhours deliverynote packingslip lostreason rechnung lieferschein sendungsnummer
  iststunden istzeit istmenge verspät ausschuss nacharbeit pünktlich termintreue factuur 实际 實際 延迟 逾期 发票 运单 已发 准时
  実績 遅延 遅れ 請求 追跡 出荷済
# These make a heading that of a date, of a number that only names something, or of a remark.
dateWords: date dt datum fecha timestamp 日期 日付
numberWords: id no nr num number nummer numero ref reference serial po 编号 番号
remarkWords: note notes comment comments remark remarks memo bemerkung bemerkungen kommentar notiz remarque commentaire observaciones observações opmerking 备注 備考
# What is known at the quote, however well it tells the late orders from the others.
earlyWords: >-
  material alloy finish coating vendor supplier priority werkstoff oberfläche lieferant matière finition fournisseur acabado
  proveedor acabamento fornecedor materiale finitura fornitore materiaal leverancier 材料 材质 材質
# A status with one of these does not mean what its other words say.
negations: not no non nicht nao sin pas un
# A status of an order in work with one of the first words stops its work, unless it also has one of the second.
onHold: hold onhold held suspended paused blocked pausado gesperrt angehalten bloqué suspendu bloqueado suspendido sospeso
offHold: off released removed lifted no not nicht non
# A delivery status of an order that is not all delivered.
unfinished: partial partly pending started notdelivered teil
