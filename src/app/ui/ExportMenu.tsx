import { ImageDown } from 'lucide-react';
import { EXPORT_ACTIONS, FILM_ACTIONS } from '../actions/export-actions.js';
import { filmToExport, type Exportable } from '../actions/on-show.js';
import { ActionItem } from './ActionButton.js';
import { Menu } from './Menu.js';

/** It is rendered when the menu opens, and so knows whether a film is on show then. */
const FilmItems = () =>
  filmToExport() && FILM_ACTIONS.map((action) => <ActionItem key={action.name} action={action} />);

export function ExportMenu({ exhibit }: { readonly exhibit: Exportable }) {
  const name = `Export the ${exhibit}`;
  return (
    <Menu
      trigger={
        <button className="icon export" aria-label={name} title={`${name} as SVG, PNG or TikZ`}>
          <ImageDown />
        </button>
      }
    >
      {EXPORT_ACTIONS[exhibit].map((action) => (
        <ActionItem key={action.name} action={action} />
      ))}
      {exhibit === 'picture' && <FilmItems />}
    </Menu>
  );
}
