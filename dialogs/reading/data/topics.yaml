# The rules are tried in order, and the first that fits wins: a space means "and", | means "or",
# and ! means "without". A rule names tags of questions.yaml, subjects and groups of subjects.yaml,
# and what questions.py adds: subject, figure, country, short, and familiar, which means that the
# lists have every longer word of the message.
topics:
  - none: data
  - licence: licence !subject
  - found/theft: found
  - purchase: charged !repair !workshop !was_ill !treatment !towing
  - refund: give_back money policy !payout !repair !was_ill !treatment
  - contacts: hours !payout !repair !subject
  - contacts: weekend yours|phone|office|person !subject !payout
  - none: person !phone
  - products: other_product country|border !motor !covers !culprit
  - none: how_much figure will_pay|payout repair|workshop|claim|subject !deductible !towing
  - none: figure country !covers !works !insured !includes !will_pay !visa
  - none: deductible|sum_insured figure if|short
  - products: other_product !europrotocol !risks !circumstances !motor !culprit
  - products: other_product buy|offer|insured|cost !europrotocol
  - products: offer what|which !subject !countries !age !sport !mine
  - application: application !pay !cancel !change !buy
  - withdraw: cancel claim|statement|application
  - objection: object
  - complaint: complain !refused !payout !decision !little
  - objection: complain
  - instalment: owe how_much !if !accident !will_pay !payout !claim !deductible !repair
  - payee: payee !pay !figure !workshop !when
  - payee: change details|cash !pay !figure !workshop !repair !subject
  - trip_costs: was_ill give_back|payout|will_pay|money|papers|details !if !motor !buy !covid
  - refund: cancel trip !covers !includes !will_pay !no_trip !if
  - buying: need|buy policy urgent !subject !copy !number !mine !motor !country !visa !figure
  - penalty: penalty
  - penalty: delay payout|money if|affects
  - europrotocol: europrotocol
  - vat: vat
  - cover: trailer
  - towing: towing !trip !trips
  # Prices. A `quote` is a request for one, which a form may take.
  - wear: spares little|worked_out|discount
  - discount: discount !repair !workshop !payout !buy
  - discount: discount policy|trip
  - price: cost|dear depends|why !repair !workshop !payout !spares
  - price: cost worked_out policy|trip !payout
  - price: dear policy|trip
  - price: rate policy|trip|cost|pay|worked_out
  - instalment: cost mine policy !figure
  - quote: cost policy|motor|trip|country|border|sport !if !repair !workshop !deductible !age !multi !program !payout !total !sum_insured !valued
  - none: cost figure !repair !workshop !age !payout
  # Words that name their topic by themselves.
  - cover: deductible glass without
  - deductible: deductible
  - wear: wear
  - wear: spares new_parts
  - refund: end_it !claim !payout !no_trip !subject
  - change: sold change
  - refund: sold motor|policy
  - refund: give_back policy|instalment !payout !subject
  - refund: cancel policy !no_trip
  - refund: give_back money may|how|whether !payout !subject !ill !claim !repair
  - renewal: renew policy|may|how|insured|cost !repair
  - total_loss: total
  - blank: blank
  - blank: statement write
  - refusal: refused !if !would !may_refuse !no_trip !circumstances
  - payout_way: bank payout|money|will_pay|motor !pay !when
  - notice_time: papers bring when|period !payout !decision !which
  - send_papers: certificate send
  - police: police !papers
  - police: police need|without|whether !which !certificate
  - police: certificate without|need|where|whether|how !papers !which !send
  - send_papers: papers|certificate send
  - papers: papers !subject !will_pay !repair
  - papers: papers need|which|bring
  - papers: certificate which
  - papers: bring what !statement
  - papers: what need payout|claim
  - payout_time: repair rest !pay !may
  - payout_time: repair owe when
  - repair: repair inspection may
  - inspection: inspection
  - notice_time: notify how_long|when|late|period !decision !circumstances
  - notice_time: statement bring how_long|when|late|period
  - notice_time: statement how_long !decision !wait
  - notice_time: late statement|accident|claim may|whether !covers !circumstances !payout
  - notice_time: notify late
  - trip_help: ill do|where|who|phone|notify
  - trip_help: treatment|injury do|where|phone|notify|how border|country|trip !covers
  - what_to_do: do what|how|which|short risks|parts|claim|war !covers
  - what_to_do: do|buy|notify|bring event how|which|what|where !whether
  - what_to_do: do how payout
  - what_to_do: notify|bring how|where risks|parts|claim|statement
  - what_to_do: phone risks where|who
  - term: overdue policy !instalment !pay !subject !if
  - instalment: overdue instalment|pay|policy !payout !subject
  - cover: driver how_much
  - change: change policy|sum_insured|driver|period|risk|number|application|notify !parts !repair
  # Trips.
  - visa: visa !no_trip !country
  - visa: visa need|whether|which|may !no_trip
  - multi_trip: multi trip|border|country|policy !motor !claim
  - programs: program differs|includes|covers|which|what|tell !subject
  - cover/all: covers what trip !subject
  - cover: trips !motor !driver !accident
  - sport: sport covers|includes|insured|works|will_pay|policy|need|may|cost|trip|border|country|if !motor !belongings !racing
  - job: job trip|border|country|covers|works|policy !motor !taxi !repair !workshop
  - age: age insured|buy|trip|policy|cost|border|country !motor !driver
  - age: years figure insured|buy may|whether !motor !driver !country
  # Cover. A circumstance decides before anything that the message says besides.
  - cover/driver: relative drives !border !country
  - cover/abroad: border|country motor|risks|parts
  - cover: circumstances covers|includes|insured|will_pay|works|payout|policy|motor|may_refuse|risk|money|repair|affects|exclusion|risks|parts
  - cover: circumstances if what|short
  - cover: circumstances refused
  - cover: driver who|if|may|whether|exclusion|years
  - cover/own_fault: fault if|when|little payout|will_pay !culprit
  - cover: own_fault
  - culprit: culprit|fault
  - cover: parts|risks covers|includes|insured|works|risk|exclusion !how_long !when !how_much
  - cover: parts times
  - claims_count: times payout|claim|will_pay|notify|policy|risks|may
  # Money.
  - how_to_pay: pay where|details|how familiar|policy|instalment|application !when !how_much !subject !payout !wait
  - payout_way: cash payout|money|repair|workshop|will_pay|may|transfer !pay !when !how_long
  - payout_way: payout who !handler !decision
  - payout_way: how money transfer !how_much
  - payout_way: money|payout workshop whether|who !how_much !little !when
  - payout_way: payout|money where|who transfer|will_pay
  - amount: little why|payout|sum|money|will_pay|worked_out|workshop !sum_insured !subject
  - amount: worked_out payout|sum|how_much|why|money !when !how_long
  - amount: worked_out tell familiar !cost
  - amount: why sum !sum_insured !policy
  - repair: workshop !payout !money !transfer !subject
  - payout_time: when|how_long|period payout|money|transfer|decision|rest|claim !instalment !policy !pay !repair
  - payout_time: when|how_long|period will_pay mine|yours|familiar|subject !policy !exclusion
  - payout_time: when|how_long|period payout|transfer|decision
  - payout_time: where|wait|still|delay|not payout|money|transfer|rest !subject !how_much !if !pay !status
  - payout_time: how_long wait|still !policy !repair !trip !works
  - cover: parts|risks will_pay|payout|policy|money|repair|may_refuse|affects !how_much
  - cover: parts|risks if !how_much
  - repair: workshop
  - repair: repair !subject
  - cover: glass sum_insured
  - sum_insured: sum_insured
  - sum_insured: sum policy which !payout
  - sum_insured: more sum will_pay
  - sum_insured: sum|how_much insured|covers|valued !ends
  - instalment: instalment !how !where !details
  - instalment: pay rest
  - instalment: owe how_much|what|whether|when !claim
  - instalment: pay when|how_much|whether|received|still !will_pay
  - instalment: pay when|how_much need|policy
  - how_to_pay: pay|instalment how|where|details|may|cash familiar|policy|instalment|cash|may !wait
  - payout_time: wait pay|will_pay
  - how_to_pay: details yours|policy|which
  - amount: how_much|sum payout|will_pay|money
  - territory: countries which|works|covers|insured
  - territory: border|country works|covers|insured|may|need policy|works|covers|insured
  - territory: where works|covers policy
  - exclusions: exclusion what|which|when|tell|short|why
  - exclusions: may_refuse
  - policy: policy number|copy
  - policy: policy where short
  - term: policy|insured ends|starts|period
  - cover/all: what works policy !when !status !if
  - term: policy|insured works !subject !covers !how
  - term: policy|insured when|how_long !buy
  - term: works when|how_long
  - term: insured still|whether familiar !subject !what !which
  - instalment: owe policy familiar !claim !fault
  - status: claim|statement|payout|decision status
  - status: claim|statement|decision mine|still|wait|received
  - status: decision|status|received risks !if
  - status: handler who|phone|how
  - status: status short mine|which
  - status: next what short
  - policy: policy status|where mine
  - cover/all: covers|includes|insured what|which !subject
  - cover/all: risk which|what|tell policy|motor|trip|mine|will_pay
  - cover/all: risk policy mine
  - cover: covers
  - cover: includes|will_pay policy
  - buying: buy how|where|may|what|when policy|trip|border|country
  - contacts: phone yours|which|where|how|short|tell yours|familiar|policy !subject !buy
  - contacts: office yours|which|where|short|whether yours|familiar|short|policy
  - contacts: number yours
  - payout_time: how_much decision claim
  - change: change motor|relative how|may short !subject
  - policy: tell policy short !subject !motor
  - buying: need policy short !asked !subject !motor !trip !border !country !visa
  # What is left is taken by its one telling word.
  - cover: subject will_pay|payout|policy
  - cover: subject !when !who !where !why !how !how_much !buy !cost !differs !do
  - cover/all: policy what|how|tell mine|works
  - status: claim|statement|decision yours|when|where|what|how
  - amount: payout little|why|how_much
  - payout_time: payout !subject

# Any of these makes a message a question. In a story only the `strong` ones do.
strong: whether why how_much how_long tell covers
weak: what which how when where who if may includes insured will_pay exclusion affects
# Words that say nothing of what an insurer's own question is about.
frame: >-
  what which how when where why who whether how_much tell if may need mine yours still covers includes
  insured will_pay works policy motor trip border filler
# These are answered even when nothing is asked, as in "потрібен евакуатор".
unprompted: >-
  towing deductible wear objection refund renewal withdraw europrotocol vat blank inspection amount
  refusal payout_time status application instalment how_to_pay sum_insured term change contacts
  products discount total_loss exclusions papers policy payout_way
  purchase found payee complaint licence trip_costs send_papers penalty notice_time multi_trip
