import type { ColumnRole } from '../reading/choices';
import { plain, unitNamed } from '../stated/words';

export type ColumnName = Exclude<ColumnRole, 'custom' | 'ignore'>;
/** Where each known column stands in a row. */
export type Columns = Partial<Record<ColumnName, number>>;

/** The headers that each column goes by, likeliest first, as `spellingOf` gives them. */
const HEADERS: Record<ColumnName, string> = {
  id: `id taskid activityid idtarea idtache idtarefa vorgangsid kimlik gorevkimligi gorevno key tasknumber taskno number no nr n num
    numero nummer # sno srno slno sirano uniqueid uid itemno`,
  name: `taskname activityname nombretarea nombreactividad vorgangsname aufgabenname nomtache nometarefa nomeatividade gorevadi
    task tasks activity activities tarea tareas actividad actividades vorgang aufgabe aufgaben tache taches activite tarefa tarefas
    atividade atividades gorev gorevler faaliyet aktivite isadi name nombre nom nome ad adi isim title tasktitle titulo titel titre baslik
    taskdescription activitydescription milestonedescription projectactivity workitem subject text bezeichnung libelle intitule
    description descripcion beschreibung descricao aciklama deliverable item`,
  level: `outlinelevel nivelesquema gliederungsebene niveauhierarchique nivelestruturatopicos niveldestaque anahatduzeyi anahatseviyesi
    level nivel ebene niveau duzey seviye tasknesting nesting wbslevel tasklevel indent indentlevel depth`,
  wbs: 'wbs wbscode wbsnumber wbsno wbsid outlinenumber edt numeroesquema psp pspcode gliederungsnummer codewbs otp numerohierarchique eap iky ikykodu',
  parent: `parentid parent parenttask parenttaskid parentname padre tareapadre idpadre ubergeordnet ubergeordnetervorgang
    tacheparente idparent pai tarefapai ustgorev`,
  duration: `duration duracion dauer duree duracao sure suresi originalduration plannedduration taskduration days workdays workingdays
    numberdays nodays daysrequired dias tage jours gun`,
  start: `start startdate comienzo inicio fechainicio fechacomienzo anfang anfangsdatum anfangstermin beginn startdatum starttermin debut
    datedebut datainicio baslangic baslangictarihi baslama baslamatarihi plannedstart plannedstartdate planstart scheduledstart begin
    begindate starts starton starttime taskstart earlystart estimatedstart fechainicial datainicial from desde von`,
  finish: `finish finishdate end enddate fin fechafin final fechafinal fechafinalizacion fechatermino ende enddatum endtermin fertigstellen
    datefin termino conclusao fim datatermino datafim datafinal dataconclusao bitis bitistarihi plannedfinish plannedend
    plannedfinishdate plannedenddate planend scheduledfinish ends endtime taskend earlyfinish estimatedfinish duedate due to hasta bis`,
  dates: 'dates daterange date period timeline fechas fecha periodo zeitraum datum periode datas data tarih',
  deadline: 'deadline fechalimite stichtag echeance datalimite sontarih',
  milestone: 'milestone ismilestone hito meilenstein jalon marco kilometretasi',
  predecessors: `predecessors predecessor predecesoras predecesores predecesora vorganger predecesseurs predecesseur predecessoras
    predecessores onculler oncul oncelikler dependson dependencies dependency dependencias abhangigkeiten dependances bagimliliklar`,
  successors: 'successors successor sucesoras nachfolger successeurs sucessoras ardillar neededby',
  percentComplete: `%complete percentcomplete %completed %completado porcentajecompletado %abgeschlossen %acheve %concluida %concluido
    %tamamlandi %tamamlanma tamamlanmayuzdesi tamamlanma %done percentdone progress %progress progreso avance %avance fortschritt
    avancement %avancement progression progresso ilerleme %ilerleme completion %completion pctcomplete taskcomplete complete done %`,
  resources: `resourcenames nombresrecursos ressourcennamen nomsressources nomesrecursos kaynakadlari resources resource resourcename
    recursos recurso ressourcen ressource ressources kaynaklar kaynak assignedto assignee assignees assigned asignadoa`,
  notes:
    'notes notas notizen remarques anotacoes notlar note comments comentarios bemerkungen commentaires observaciones observacoes',
};

const SPELLINGS = Object.entries(HEADERS).map(
  ([name, headers]) => [name as ColumnName, headers.split(/\s+/)] as const,
);
const SMALL_WORDS = /\b(de|del|des|du|da|do|dos|das|la|las|los|of|the)\b/g;
const ASIDE = /[([].*[)\]]|\b(in|en|em) \w+$/;

/** Without case, accents, spaces, punctuation or small words, and with any percent sign first. */
function spellingOf(header: string): string {
  const words = plain(header.replace(/[º°]/g, '')).replace(/_/g, ' ').replace(SMALL_WORDS, '');
  return (words.includes('%') ? '%' : '') + words.replace(/[^\p{L}\d#]/gu, '');
}

export function columnsOf(header: readonly string[]): Columns {
  const short = header.map((cell) => (cell.length > 60 ? '' : cell));
  const whole = short.map(spellingOf);
  const bare = short.map((cell) => spellingOf(cell.replace(ASIDE, '')));
  const columns: Columns = {};
  for (const spellings of [whole, bare]) {
    for (const [name, known] of SPELLINGS) {
      const taken = Object.values(columns);
      const found = known
        .map((spelling) => spellings.indexOf(spelling))
        .find((at) => at >= 0 && !taken.includes(at));
      if (found !== undefined) columns[name] ??= found;
    }
  }
  if ((columns.start ?? columns.finish) !== undefined) delete columns.dates;
  // Alone, this is what the tasks are called.
  if (columns.name === undefined && columns.milestone !== undefined)
    return { ...columns, name: columns.milestone, milestone: undefined };
  return columns;
}

/** The unit that a header such as `Duration (hours)` names. */
export function unitIn(header: string): string | undefined {
  return plain(header)
    .split(/[^a-z]+/)
    .map(unitNamed)
    .findLast((unit) => unit !== undefined && !unit.startsWith('e'));
}
